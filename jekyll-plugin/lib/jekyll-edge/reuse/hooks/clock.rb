# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A template that prints `site.time | date: "%Y"` depends on the year, and not on the time.
    module Clock
      FILTERS = %w[date date_to_string date_to_long_string date_to_xmlschema date_to_rfc822].to_h { [_1, true] }.freeze
      NOW = /\A(?:now|today)\z/i.freeze
      COMPLETE = /\A\s*(?:\d{4}-\d\d?-\d\d?\b|\d*\z)/.freeze

      class << self
        def install
          Liquid::Utils.singleton_class.prepend(self)
        end

        def format(expression, filter, arguments, context)
          with_read(expression, context) do |read, value|
            step = step_for(filter, arguments) if read && (value.is_a?(Time) || expression.is_a?(String))
            next TAPE.reading(read.child(step)) { context.invoke(filter, value, *arguments) } if step

            TAPE.note(read, value)
            context.invoke(filter, value, *arguments)
          end
        end

        private

        def step_for(filter, arguments)
          [:filter, filter, *arguments.map(&:dup)] if arguments.all? { Step.plain?(_1) }
        end

        def with_read(expression, context, &block)
          return expression.follow(context, &block) if expression.is_a?(Liquid::VariableLookup)

          yield((Read.root(:text, expression) if expression.is_a?(String)), context.evaluate(expression))
        end
      end

      # Any other way to the clock. A date that lacks a part takes that from today's.
      def to_date(value)
        if TAPE.frame && value.is_a?(String) && !value.b.match?(COMPLETE)
          value.b.match?(NOW) ? TAPE.spoil : TAPE.depend_on(Read.root(:today))
        end
        super
      end
    end
  end
end
