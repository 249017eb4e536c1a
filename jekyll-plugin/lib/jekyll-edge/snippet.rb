# frozen_string_literal: true

require_relative "place"

module JekyllEdge
  # A file that can be transcluded.
  class Snippet
    EXTENSIONS = ["", ".md", ".markdown", ".html"].freeze
    FENCE = /^ {0,3}(`{3,}|~{3,}).*?^ {0,3}\1|\{%-?\s*highlight.*?endhighlight/m.freeze
    HEADING = %r{
      ^(\#{1,6})[ \t]+(.+?)(?:[ \t]+\#+)?[ \t]*$ | ^(\S.*)\n(=+|-+)[ \t]*$ | ^[ \t]*<h([1-6])[^>]*>(.*?)</h\5>
    }x.freeze

    Heading = Struct.new(:start, :finish, :level, :text) do
      def named?(name)
        [text.sub(/\{#.*\}\z/, ""), text[/\{#(.*)\}\z/, 1].to_s].any? do |own|
          !own.empty? && Jekyll::Utils.slugify(own) == Jekyll::Utils.slugify(name)
        end
      end
    end

    # Every file that the name may mean: the documents, then `_shared`, then the includes.
    def self.named(site, name)
      names = EXTENSIONS.map { |extension| name + extension }
      folders = [site.in_source_dir("_shared"), *site.includes_load_paths]
      others = folders.product(names).map { |folder, file| File.join(folder, file) }
      (documents(site).values_at(*names).compact + others).select { |path| File.file?(path) }.map { new(site, _1) }
    end

    # The files whose paths end in the name, at any depth of the documents and of `_shared`.
    def self.ending_in(site, name)
      shared = Dir.glob(File.join(site.in_source_dir("_shared"), "**", "*"))
      endings = EXTENSIONS.map { |extension| "/#{name}#{extension}" }
      paths = documents(site).values | shared
      paths.select { |path| path.end_with?(*endings) && File.file?(path) }.map { new(site, _1) }
    end

    # By their paths from the source, and from their collections' folders where only one collection has that path.
    def self.documents(site)
      @documents ||= begin
        paths = locations(site)
        short = paths.group_by { |name, _| name.sub(%r{\A_[^/]+/}, "") }.select { |_, same| same.one? }
        short.transform_values { |same| same[0][1] }.merge(paths)
      end
    end

    def self.locations(site)
      files = site.collections.values.flat_map { |collection| collection.docs + collection.files } + site.pages
      files.to_h { |file| [file.relative_path.delete_prefix("/"), File.expand_path(file.path, site.source)] }
    end

    def self.forget
      @documents = nil
    end

    attr_reader :name

    def initialize(site, path)
      @site = site
      @path = path
      @name = path.delete_prefix("#{site.source}/")
    end

    def inside?
      [@site.source, @site.theme&.root].compact.any? { File.realpath(@path).start_with?("#{File.realpath(_1)}/") }
    end

    def body
      @body ||= Place.read(@path).sub(Place::FRONT_MATTER, "")
    end

    # From the heading, by its text or its slug, to the next one of its level or above.
    def section(wanted, with_heading)
      found = headings.find { |heading| heading.text == wanted } || headings.find { |heading| heading.named?(wanted) }
      found && body[(with_heading ? found.start : found.finish)...end_of(found)]
    end

    # A section takes with it the definitions of the links and footnotes that it uses.
    def render(text, context)
      whole = [text.chomp, *definitions_for(text)].join("\n\n")
      return whole if verbatim?

      Place.parsing(name, text) { Liquid::Template.parse(whole, line_numbers: true) }.render!(context)
    rescue Liquid::Error, IOError => e
      line, message = e.is_a?(Liquid::Error) ? [e.line_number, e.to_s(false)] : [1, e.message]
      Place.new(name, text, line).fail!(@site, message)
    end

    def headings
      @headings ||= body.gsub(FENCE) { |code| " " * code.length }.to_enum(:scan, HEADING).map do
        match = Regexp.last_match
        Heading.new(*match.offset(0), level_of(match), (match[2] || match[3] || match[6]).gsub(/<[^>]*>/, ""))
      end
    end

    private

    def verbatim?
      Place.read(@path)[Place::FRONT_MATTER]&.match?(/^render_with_liquid: *false/)
    end

    def end_of(heading)
      headings.find { |other| other.start > heading.start && other.level <= heading.level }&.start
    end

    def definitions_for(text)
      all = body.scan(/^((\[[^\]\n]+\]):.*)/)
      all.select { |line, label| text.include?(label) && !text.include?(line) }.map(&:first)
    end

    def level_of(match)
      match[1]&.length || match[5]&.to_i || (match[4].start_with?("=") ? 1 : 2)
    end
  end
end
