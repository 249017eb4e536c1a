# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Markdown is reused while every converter of it has the same, unchanged settings. Otherwise Jekyll 4, whose
    # converters share one cache and one set of options, makes each result depend on all the conversions before it.
    module Markdown
      PARSERS = /\AJekyll::Converters::Markdown::(?:KramdownParser|CommonMark|CommonMarkGhPages)\z/.freeze
      OTHER_SETTINGS = "Markdown, whose settings a plugin changes"

      class << self
        def install
          Jekyll::Converters::Markdown.prepend(self)
        end

        # The first converter completes the configuration. Another must leave it as it is.
        def priming(&block)
          @is_complete ? yield.then { Reuse.check_settings } : Reuse.settings.completing(&block)
          @is_complete = true
        end
      end

      def convert(content)
        return super unless Reuse.memo
        return Converters.running(OTHER_SETTINGS) { super } if Reuse.limited?(:markdown)

        Reuse.start_again(:markdown) unless Converters.own?(self)
        # Converting changes the options too, so that must not wait for a page that is not reused.
        @is_primed ||= Markdown.priming { setup.then { @parser.convert("") if known_parser? } }
        converting(content) { super }
      end

      private

      def converting(content, &block)
        plugin = Libraries.changing(content)
        plugin || !known_parser? ? Converters.running(plugin, &block) : Converters.reusing("Markdown", content, &block)
      end

      # Kramdown's `template` names a file.
      def known_parser?
        @parser.class.name&.match?(PARSERS) && @config.dig("kramdown", "template").to_s.empty?
      end
    end
  end
end
