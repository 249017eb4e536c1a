# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # What converters, tags and filters take from the configuration without a template's reading it. Several keep
    # the first value that they see, so it must not change while the site is rendered.
    class Settings
      OF_MARKDOWN = %w[markdown kramdown commonmark redcarpet rdiscount].freeze
      KEYS = OF_MARKDOWN + %w[highlighter sass liquid encoding safe serving collections_dir]
      VARIABLES = %w[JEKYLL_ENV TZ SASS_PATH PAGES_AVATARS_URL].freeze

      def initialize(site)
        @site = site
        @expected = current
      end

      # Only `absolute_url` reads the site's address, so a preview can use what production rendered.
      def for_key
        @expected.reject { |name, _| name == "url" }
      end

      def of?(converter)
        converter.instance_variable_get(:@config).equal?(@site.config)
      end

      # The names of those that have changed.
      def changed
        return [] if @snapshot&.of?((@sources ||= []).replace(sources))

        @snapshot = Snapshot.new(@sources = sources)
        current.reject { |name, text| text == @expected[name] }.keys
      end

      # A converter fills in its defaults when it is first used.
      def completing
        Reuse.settle
        yield
        @expected = current
        Reuse.changed
      end

      private

      # Kramdown turns the keys of its options into symbols, in place.
      def plain(value)
        value.is_a?(Hash) ? value.map { |key, item| [key.to_s, plain(item)] }.uniq.sort_by(&:first) : value
      end

      def sources
        [*@site.config.values_at(*KEYS, "url", "baseurl", "edge"), *ENV.values_at(*VARIABLES), @site.highlighter]
      end

      def current
        config = @site.config
        own = { "version" => config.dig("edge", "version"), "site" => [@site.highlighter, @site.file_read_opts] }
        KEYS.to_h { [_1, config[_1]] }.merge(own, ENV.slice(*VARIABLES)).transform_values { plain(_1).inspect }
            .merge(%w[url baseurl].to_h { [_1, config[_1]&.to_s&.dup] })
      end
    end
  end
end
