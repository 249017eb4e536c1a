# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # One step from a value to another. A key is what stands in a Liquid lookup, or one of these:
    #
    #   :size, :first, :last          the same names after a dot
    #   [:call, METHOD, ARGUMENTS…]   what Ruby code asks of the value
    #   [:filter, NAME, ARGUMENTS…]   a filter of it
    #   [:property, NAME]             what `where`, `sort` and `group_by` see of it
    module Step
      # Lends Jekyll's own way to a property, with the cache that it keeps for the whole site.
      class Properties
        include Jekyll::Filters

        def of(item, name, context)
          @context = context
          item_property(item, name)
        end
      end

      class << self
        def take(object, key, context)
          case key
          when Symbol then look_up(object, key.name, true, context)
          when Array then special(object, key, context)
          else look_up(object, key, false, context)
          end
        end

        # For a key that a template worked out, which may be a list.
        def take_any(object, key, context)
          key.is_a?(Array) ? look_up(object, key, false, context) : take(object, key, context)
        end

        # Whether it can be stored as a step, or in one.
        def plain?(key)
          case key
          when String, Symbol, Integer, nil, true, false then true
          end
        end

        private

        # As in Liquid's `VariableLookup#evaluate`.
        def look_up(object, key, is_command, context)
          found = if holds?(object, key) then context.lookup_and_evaluate(object, key).to_liquid
                  elsif is_command && object.respond_to?(key) then object.send(key).to_liquid
                  elsif context.strict_variables then raise Liquid::UndefinedVariable, "undefined variable #{key}"
                  end
          found.context = context if found.respond_to?(:context=)
          found
        end

        def holds?(object, key)
          object.respond_to?(:[]) &&
            ((object.respond_to?(:key?) && object.key?(key)) || (key.is_a?(Integer) && object.respond_to?(:fetch)))
        end

        def special(object, (kind, name, *arguments), context)
          case kind
          when :call then name == :itself ? {}.merge(object) : object.public_send(name, *arguments)
          when :filter then context.invoke(name, object, *arguments)
          else (@properties ||= Properties.new).of(object, name, context)
          end
        end
      end
    end
  end
end
