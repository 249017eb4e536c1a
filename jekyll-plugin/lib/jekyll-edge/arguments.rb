# frozen_string_literal: true

module JekyllEdge
  # A tag's markup: a name, then `key="text"` or `key=variable` pairs.
  class Arguments
    VALUE = /"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"']+/.freeze
    PAIR = /([\w-]+)\s*=\s*(#{VALUE})/.freeze
    FORM = /\A\s*(?<name>\{\{.*?\}\}|"[^"]*"|'[^']*'|[^\s"'=]+)(?<pairs>(?:\s+[\w-]+\s*=\s*(?:#{VALUE}))*)\s*\z/.freeze

    def initialize(tag, markup)
      @match = FORM.match(markup)
      raise Liquid::SyntaxError, %(Write {% #{tag} NAME key="value" %}, not {% #{tag} #{markup.strip} %}.) unless @match
    end

    # A name in `{{ }}` is a variable's value.
    def name(context)
      name = @match[:name]
      name.start_with?("{{") ? context[name[2..-3].strip].to_s : name.sub(/\A(["'])(.*)\1\z/, '\2')
    end

    # A bare word that names no variable was most likely meant as text.
    def unset_word?(key, values)
      values[key].nil? && @match[:pairs].scan(PAIR).to_h[key]&.match?(/\A(?!#{key}\z)\w+\z/)
    end

    def values(context)
      @match[:pairs].scan(PAIR).to_h.transform_values do |value|
        value.start_with?('"', "'") ? value[1..-2].gsub('\\"', '"') : context[value]
      end
    end
  end
end
