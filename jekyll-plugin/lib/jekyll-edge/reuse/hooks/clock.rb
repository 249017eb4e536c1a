# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A template that prints `site.time | date: "%Y"` depends on the year, and not on the time.
    module Clock
      FILTERS = %w[date date_to_string date_to_long_string date_to_xmlschema date_to_rfc822].to_h { [_1, true] }.freeze
      NOW = /\A(?:now|today)\z/i.freeze
      COMPLETE = /\A\s*(?:\d{4}-\d\d?-\d\d?\b|\d*\z)/.freeze

      # Any other way to the clock. A date that lacks a part takes that from today's.
      module Parsing
        def to_date(value)
          if TAPE.frame && value.is_a?(String) && !value.b.match?(COMPLETE)
            value.b.match?(NOW) ? TAPE.spoil : TAPE.frame.add(Read.root(:today).fact)
          end
          super
        end
      end

      def self.install
        Liquid::Variable.prepend(self)
        Liquid::Utils.singleton_class.prepend(Parsing)
      end

      def render(context)
        return super unless TAPE.frame && FILTERS.key?(@filters.dig(0, 0))

        (name, *first), *others = @filters
        start = formatted(context, name, evaluate_filter_expressions(context, first[0], first[1]))
        context.apply_global_filter(others.reduce(start) do |value, (filter, arguments, options)|
          context.invoke(filter, value, *evaluate_filter_expressions(context, arguments, options))
        end)
      end

      private

      def formatted(context, filter, arguments)
        with_read(context) do |read, value|
          if read && (value.is_a?(Time) || @name.is_a?(String)) && arguments.all? { Step.plain?(_1) }
            step = [:filter, filter, *arguments.map(&:dup)]
            next TAPE.reading(read.child(step)) { context.invoke(filter, value, *arguments) }
          end
          TAPE.frame&.note(read, value) if read
          context.invoke(filter, value, *arguments)
        end
      end

      def with_read(context, &block)
        return @name.follow(context, &block) if @name.is_a?(Liquid::VariableLookup)

        yield((Read.root(:text, @name) if @name.is_a?(String)), context.evaluate(@name))
      end
    end
  end
end
