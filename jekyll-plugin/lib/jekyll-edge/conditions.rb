# frozen_string_literal: true

require_relative "place"

module JekyllEdge
  # A block that is shown if `holds?` says so, and may have an `{% else %}`.
  class Conditional < Liquid::If
    def initialize(tag, markup, options)
      super(tag, "true", options)
      @wanted = markup.strip.delete("\"'")
      @place = Place.here(options.line_number)
    end

    def render(context)
      @place.fail!(context.registers[:site], "{% #{@tag_name} %} names nothing. Say when it holds.") if @wanted.empty?
      blocks = holds?(context) ? @blocks.take(1) : @blocks.drop(1)
      blocks.find { |block| block.evaluate(context) }&.attachment&.render(context).to_s
    end

    # Liquid 5 calls this in place of `render`.
    def render_to_output_buffer(context, output)
      output << render(context)
    end
  end

  # `{% context windows, linux %}`. Where no context is chosen, every such block is shown.
  class ContextBlock < Conditional
    def holds?(context)
      chosen = context["context"] || context["page.context"]
      chosen.nil? || !(words(@wanted) & words(Array(chosen).join(","))).empty?
    end

    def words(text)
      text.downcase.split(/[\s,]+/)
    end
  end

  # `{% ifversion ">=2.1 <3 || dev" %}`. A version that is no number, or none at all, is the newest.
  class VersionBlock < Conditional
    TERM = /\A(?:(?<sign>[<>]=?|!=)|==?)?v?(?<number>\d+(?:\.\d+)*)(?:\.[x*])?\z/.freeze
    LAST = "999999"

    def holds?(context)
      site = context.registers[:site]
      version = site.config.dig("edge", "version").to_s
      ranges = @wanted.gsub(/([<>=])\s+/, '\1').split("||")
      ranges.map { |range| range.split(/[\s,]+/).reject(&:empty?).map { fits?(version, _1, site) }.all? }.any?
    end

    # Compares as many parts of the version as the term has, so 2.1.3 matches both `2.1` and `<=2.1`.
    def fits?(version, term, site)
      return version == term if term.match?(/\A[a-z][\w.-]*\z/i) && !TERM.match?(term)

      match = TERM.match(term) || @place.fail!(site, %(#{term.inspect} is not a range. Write ">=2.1 <3", or "2.x".))
      bound = match[:number].split(".").map(&:to_i)
      (numbers_of(version).take(bound.length) <=> bound).public_send(match[:sign] || "==", 0)
    end

    def numbers_of(version)
      (version[/\Av?\K\d+(?:\.(?:\d+|x))*/] || LAST).gsub("x", LAST).split(".").map(&:to_i) + [0, 0, 0]
    end
  end
end

Liquid::Template.register_tag("context", JekyllEdge::ContextBlock)
Liquid::Template.register_tag("ifversion", JekyllEdge::VersionBlock)
