# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # What Jekyll's filters read by ways of their own, or out of caches that hide it from all but the first reader.
    module Filters
      CACHES = %i[@where_filter_cache @find_filter_cache].freeze
      URL = %i[call url].freeze

      # `relative_url` and `absolute_url` take a document too.
      module Urls
        def absolute_url(input)
          return super unless TAPE.frame

          TAPE.depend_on(Read::SITE.child([:call, :[], "url"]))
          Filters.note_url(input)
          super
        end

        def relative_url(input)
          Filters.note_url(input) if TAPE.frame
          super
        end
      end

      class << self
        def install
          Jekyll::Filters.prepend(self)
          Jekyll::Filters::URLFilters.prepend(Urls)
        end

        def note_url(input)
          read = Things.any_read_of(input) if input.respond_to?(:url)
          TAPE.reading(read.child(URL)) { input.url } if read
        end

        # Before an include is recorded.
        def forget(context)
          CACHES.each { |name| context.strainer.instance_variable_set(name, nil) }
        end

        def step_for(property)
          (@steps ||= {})[property] ||= [:property, property.dup].freeze
        end
      end

      def sample(*)
        TAPE.spoil("the filter sample")
        super
      end

      private

      def item_property(item, property)
        return super unless TAPE.frame

        read = Things.any_read_of(item) if property.is_a?(String)
        return TAPE.reading(read.child(Filters.step_for(property))) { super } if read

        TAPE.spoil if leads_to_a_thing?(item, property)
        super
      end

      def leads_to_a_thing?(item, property)
        return !item.is_a?(Hash) && !item.is_a?(Array) unless property.is_a?(String)
        return false unless property.include?(".")

        property.split(".")[0...-1].any? { |key| Things.any_read_of(item = (item[key] if item.is_a?(Hash))) }
      end
    end
  end
end
