# frozen_string_literal: true

require_relative "values"

module JekyllEdge
  module Reuse
    # The variables that an include leaves to its caller, in a form that can be stored.
    module Assignments
      # Stands for a document, or for a part of the site's data, by the path of its `Read`.
      Named = Struct.new(:path)

      class << self
        # Gives nothing if some value cannot be stored. With a `frame`, which then depends on it, data is not copied.
        def pack_all(variables, frame = nil)
          @frame = frame
          catch(:unknown) { variables.transform_values { |value| pack(value, 0) } }
        end

        # Copies are frozen. In a full build, a plugin that changed one might change the site's own data with it.
        def unpack_all(packed, context)
          TAPE.quietly { packed.transform_values { |value| unpack(value, context) } }
        end

        # A loop's variable hides an assigned one of the same name, so the include would read something else.
        def hidden?(packed, context)
          return false if packed.empty?

          context.scopes[0...-1].any? { |scope| scope.any? { |name, _| packed.key?(name) } }
        end

        private

        def data_read_of(value)
          read = DataReads.of(value) if @frame
          return unless read&.lifetime == Lifetimes::SITE && !read.fingerprint_of(value).equal?(Values::UNKNOWN)

          read.tap { @frame.note(read, value) }
        end

        def pack(value, depth)
          throw :unknown if depth > Values::MAX_DEPTH
          return value.dup.freeze if value.instance_of?(String)
          return value if scalar?(value)

          (read = Things.any_read_of(value) || data_read_of(value)) ? named(read) : copy(value, depth)
        end

        # One object for each, which Marshal then writes once.
        def named(read)
          (@names ||= {}.compare_by_identity)[read] ||= Named.new(read.path)
        end

        def copy(value, depth)
          return value.map { |item| pack(item, depth + 1) } if value.instance_of?(Array)

          throw :unknown unless value.instance_of?(Hash) && !value.default_proc
          value.to_h { |key, item| [pack(key, depth + 1), pack(item, depth + 1)] }
        end

        def scalar?(value)
          case value
          when nil, true, false, Numeric, Symbol, Date, Range, Time then true
          end
        end

        def unpack(value, context)
          case value
          when Array then value.map { |item| unpack(item, context) }.freeze
          when Hash then value.to_h { |key, item| [unpack(key, context), unpack(item, context)] }.freeze
          when Named then Read.at(value.path).value(context)
          when String then value.freeze
          else value
          end
        end
      end
    end
  end
end
