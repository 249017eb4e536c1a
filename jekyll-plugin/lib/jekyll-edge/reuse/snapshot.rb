# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Tells whether a value has been changed in place, much sooner than its digest could be made again.
    # It has each list and mapping within the value, with a copy of that one's own items.
    class Snapshot
      # `localtime` changes a time's zone in place.
      module Zoned
        def eql?(other)
          super && utc_offset == other.utc_offset && zone == other.zone
        end
      end

      def initialize(value)
        @copies = {}.compare_by_identity
        @value = copy_of(value)
      end

      def of?(value)
        @value.eql?(value) && (!value.is_a?(Enumerable) || value.equal?(@value)) &&
          @copies.all? { |part, items| items.eql?(items_of(part)) }
      end

      private

      def items_of(part)
        part.is_a?(Hash) ? part.flatten : part
      end

      # What stands for a page's fields depends on more than they hold, so they are equal to nothing.
      def copy_of(value)
        case value
        when String then value.dup
        when Fields then Object.new
        when Array, Hash then value.tap { take(value) }
        when Time then value.dup.extend(Zoned)
        else value
        end
      end

      def take(part)
        return if @copies.key?(part)

        @copies[part] = nil
        @copies[part] = items_of(part).map { |item| copy_of(item) }
      end
    end
  end
end
