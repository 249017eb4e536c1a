# frozen_string_literal: true

module JekyllEdge
  # Keeps the bytecode of Ruby's library and of the gems, since compiling those is a third of Jekyll's start.
  # It loads no library, which would choose a gem's version ahead of Bundler.
  module Compiled
    INSTALLED = %r{/gems/|/lib/ruby/|/jekyll-plugin/}.freeze

    class << self
      def install(file)
        @file = file
        @entries = read
        RubyVM::InstructionSequence.define_singleton_method(:load_iseq) { |path| Compiled.code_of(path) }
      end

      # Gives nothing if Ruby is to compile the file as usual. Damaged bytecode would crash it, hence the sum.
      def code_of(path)
        return unless INSTALLED.match?(path) && !path.include?("/_plugins/")

        version = File.stat(path).then { |stat| [stat.size, stat.mtime.to_f] }
        known, sum, bytes = @entries[path]
        return add(path, version) unless known == version && bytes.sum(0) == sum

        RubyVM::InstructionSequence.load_from_binary(bytes)
      rescue StandardError, SyntaxError
        nil
      end

      def save
        return unless @has_news

        @has_news = false
        partial = "#{@file}.#{Process.pid}"
        File.binwrite(partial, Marshal.dump([RUBY_DESCRIPTION, @entries]), perm: 0o600)
        File.rename(partial, @file)
      rescue SystemCallError
        # It costs only time.
      end

      private

      def read
        ruby, entries = Marshal.load(File.binread(@file)) # rubocop:disable Security/MarshalLoad -- the user's own file
        ruby == RUBY_DESCRIPTION && entries.is_a?(Hash) ? entries : {}
      rescue StandardError, NoMemoryError
        {}
      end

      def add(path, version)
        RubyVM::InstructionSequence.compile_file(path).tap do |code|
          bytes = code.to_binary
          @entries[path] = [version, bytes.sum(0), bytes]
          @has_news = true
        end
      end
    end
  end
end
