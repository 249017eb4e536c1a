# frozen_string_literal: true

# Loaded into each Ruby that the tests start. Compiling the gems is nearly half of a small build, so it is done
# once a run. This requires nothing, which would pick versions of gems before Bundler does.
module CompileCache
  FOLDER = ENV.fetch("TEST_COMPILE_CACHE")

  # Ruby asks this for each file that it loads, and compiles the file itself if it is given nothing.
  def load_iseq(path)
    # A site's own code is compiled each time, for what Ruby says of it.
    return if path.include?("/_plugins/")

    key = [RUBY_DESCRIPTION, path.b, File.binread(path), ""].join("\0")
    entry = CompileCache.entry_for(key)
    stored = File.exist?(entry) ? File.binread(entry) : ""
    return load_from_binary(stored.byteslice(key.bytesize..)) if stored.start_with?(key)

    compile_file(path).tap { |code| CompileCache.write(entry, key + code.to_binary) }
  rescue StandardError, SyntaxError
    nil
  end

  # Two keys may share an entry, so the entry starts with its key.
  def self.entry_for(key)
    File.join(FOLDER, "ruby-#{key.bytesize}-#{key.sum(32)}")
  end

  # Another Ruby may be reading it.
  def self.write(entry, bytes)
    draft = "#{entry}.#{Process.pid}"
    File.binwrite(draft, bytes)
    File.rename(draft, entry)
  end
end
# Ruby undefines the method on the class itself, which would hide that of a module that it extends.
RubyVM::InstructionSequence.singleton_class.prepend(CompileCache) unless ENV.key?("TEST_OWN_BYTECODE")
