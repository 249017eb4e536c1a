# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A plugin may set Rouge, kramdown or Sass up once, from a file or the configuration. Their output then depends on
    # that, with none of its code running. One that reads nothing is covered by its own text, which is in the key.
    module Libraries
      PARTS = {
        code: /Rouge/, markdown: /Kramdown::(?!Document)|Markdown::|CommonMark|HTML::Pipeline/,
        styles: /SassC?(?:::|\.)|Scss\b(?!\))/
      }.freeze
      READS = /\b(?:File|IO|Dir|ENV|YAML|JSON|Time|Date|Pathname|config|open|site)\b[.\[(]|%x|=\s*`/.freeze
      MAY_HAVE_CODE = /`|~~~| {4}|\t/.freeze

      @plugins = {}

      class << self
        def examine(text, plugin)
          PARTS.each { |part, pattern| @plugins[part] ||= plugin if text.match?(pattern) } if text.match?(READS)
        end

        def [](part)
          @plugins[part]
        end

        # The plugin that may have changed how this Markdown comes out.
        def changing(markdown)
          self[:markdown] || (self[:code] if self[:code] && markdown.to_s.b.match?(MAY_HAVE_CODE))
        end
      end
    end
  end
end
