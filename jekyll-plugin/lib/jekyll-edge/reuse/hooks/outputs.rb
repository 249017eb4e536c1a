# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A variable with its filters, where the first of those are for `Clock` or `Texts`.
    module Outputs
      def self.install
        Liquid::Variable.prepend(self)
      end

      def render(context)
        return super if @filters.empty? || !TAPE.frame
        return finish(formatted(context), 1, context) if Clock::FILTERS.key?(@filters[0][0])

        count = @text_filters ||= Texts.count_in(@filters)
        count.zero? ? super : finish(filtered(context, @filters.first(count)), count, context)
      end

      private

      def formatted(context)
        filter, arguments, options = @filters.first
        Clock.format(@name, filter, evaluate_filter_expressions(context, arguments, options), context)
      end

      def filtered(context, filters)
        value = context.evaluate(@name)
        Texts.filtered(value, filters) { through(filters, value, context) }
      end

      def finish(value, count, context)
        context.apply_global_filter(through(@filters.drop(count), value, context))
      end

      def through(filters, start, context)
        filters.reduce(start) do |value, (filter, arguments, options)|
          context.invoke(filter, value, *evaluate_filter_expressions(context, arguments, options))
        end
      end
    end
  end
end
