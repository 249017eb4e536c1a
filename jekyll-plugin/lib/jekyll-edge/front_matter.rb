# frozen_string_literal: true

require "time"
require_relative "refusal"

module JekyllEdge
  # Jekyll publishes a page whose front matter it cannot read as if it had none. That is refused where the
  # front matter would have held the page back.
  class FrontMatter
    KEY = /(?:^|[{,])[ \t-]*["']?/.freeze
    IS = /["']?[ \t]*[:=][ \t]*["']?/.freeze
    HOLDS = Regexp.union(
      /#{KEY}(?:published|sitemap|search|visible|listed)#{IS}(?:false|no|off|exclude|null)\b/i,
      /#{KEY}(?:hidden|noindex|draft|private|unlisted|(?:search_|nav_)?exclude)#{IS}(?:true|yes|on)\b/i,
      /#{KEY}robots#{IS}.*\b(?:noindex|none)\b/i,
      /#{KEY}(?:redirect_to|password)(?=#{IS})/i
    )
    DATE = /#{KEY}date#{IS}([^"'\n#}]+)/i.freeze
    # Matches front matter's opening, mistyped too: after a blank line, indented, or with a word processor's dashes.
    OPENING = /\A\s*(?:-{2,}|[–—][–—-]*)[ \t]*\n/.freeze
    CLOSING = /^[ \t]*(?:-{3,}|\.{3})[ \t]*$/.freeze
    HEAD_BYTES = 64

    def self.holding_lines(text)
      text.scan(HOLDS).map { |line| line.sub(/\A[{,\s-]+/, "").delete("\"'") }
    end

    # Checks the front matter of everything that Jekyll has read and means to publish.
    def self.check(site)
      items = site.pages + site.static_files + site.collections.values.flat_map { _1.docs + _1.files }
      Refusal.unless_empty("Jekyll cannot read this front matter, and would publish what it holds back. Correct it:",
                           items.filter_map { |item| new(site, item).problem })
    end

    def initialize(site, item)
      @site = site
      @item = item
      @path = item.is_a?(Jekyll::Page) ? site.in_source_dir(item.relative_path) : item.path
    end

    def problem
      return unless File.file?(@path) && decoded(File.binread(@path, HEAD_BYTES) || "").match?(OPENING)

      hold = FrontMatter.holding_lines(block).first || future_date
      "#{@path} has #{hold}, but #{flaw}" if hold && flaw
    end

    private

    def decoded(bytes)
      bytes.dup.force_encoding("UTF-8").scrub.delete_prefix("\uFEFF").gsub(/\r\n?/, "\n")
    end

    # The front matter's text. If it is never closed, it ends at a blank line. A YAML file may start with dashes and
    # have no front matter.
    def block
      @block ||= begin
        rest = decoded(start_of(File.binread(@path))).sub(OPENING, "")
        is_yaml = @path.match?(/\.ya?ml\z/i)
        rest[0, rest.index(CLOSING) || (is_yaml ? 0 : rest.index(/\S[ \t]*\n[ \t]*\n/)&.succ || rest.size)]
      end
    end

    # Decoding whole pages would take a tenth of a build that reuses them.
    def start_of(bytes)
      closing = bytes.index("\n---\n", HEAD_BYTES)
      closing ? bytes[0, closing + 5] : bytes
    end

    # Jekyll takes the date from a post's name only after it has read the front matter.
    def future_date
      return if @site.future || !@item.is_a?(Jekyll::Document)

      date = block[DATE, 1] || @item.basename[/\A\d{4}-\d\d?-\d\d?(?=-)/]
      "the date #{date.strip}" if date && Time.parse(date) > @site.time
    rescue ArgumentError
      nil
    end

    def flaw
      text = File.read(@path, **Jekyll::Utils.merged_file_read_opts(@site, {}))
      yaml = text[Jekyll::Document::YAML_FRONT_MATTER_REGEXP, 1]
      return "the file's first line must be ---, and a line of --- must end the front matter." unless yaml

      data = Jekyll::Utils.respond_to?(:safe_load_yaml) ? Jekyll::Utils.safe_load_yaml(yaml) : SafeYAML.load(yaml)
      "it is no mapping. Put a space after each colon." unless data.nil? || data.is_a?(Hash)
    rescue Psych::SyntaxError => e
      "line #{e.line} is not YAML (#{e.problem}). Put a value that has a colon in quotes."
    rescue StandardError => e
      "it cannot be read (#{e.message})."
    end
  end
end
