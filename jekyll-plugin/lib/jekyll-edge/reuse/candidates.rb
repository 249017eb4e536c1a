# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # The entries that any page may use: those that this build made, and those of the pages that it renders again.
    class Candidates
      # For one key, those that were used last are tried.
      MAX_SHAPES = 8
      MAX_ALIKE = 4

      def initialize
        @shapes = {}
        @entries = {}
        @known = {}.compare_by_identity
      end

      # Gives false if it was known.
      def add(entry)
        return false if @known.key?(entry)

        by_shape = @entries[entry.key] ||= {}.compare_by_identity
        alike = (by_shape[entry.shape] ||= {})[entry.fingerprints] ||= []
        alike.pop if alike.unshift(entry).size > MAX_ALIKE
        prefer(entry)
        @known[entry] = true
      end

      def find(key, context)
        @shapes[key]&.each do |shape|
          found = @entries[key][shape][shape.fingerprints_in(context)]&.find { |entry| entry.holds?(context) }
          return prefer(found) if found
        end
        nil
      end

      private

      def prefer(entry)
        shapes = @shapes[entry.key]
        is_first = shapes&.first.equal?(entry.shape)
        @shapes[entry.key] = ([entry.shape] | (shapes || [])).first(MAX_SHAPES) unless is_first
        entry
      end
    end
  end
end
