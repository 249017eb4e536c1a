# frozen_string_literal: true

require_relative "assignments"

module JekyllEdge
  module Reuse
    # The entries that any page may use: those that this build made, and those of the pages that it renders again.
    class Candidates
      # For one key, the latest are tried.
      MAX_SHAPES = 16
      MAX_ALIKE = 4

      def initialize
        @by_key = {}
        @known = {}.compare_by_identity
      end

      # Gives false if it was known.
      def add(entry)
        return false if @known.key?(entry)

        shapes = @by_key[entry.key] ||= {}.compare_by_identity
        alike = (shapes[entry.shape] = shapes.delete(entry.shape) || {})[entry.fingerprints] ||= []
        alike.pop if alike.unshift(entry).size > MAX_ALIKE
        @known[entry] = true
      end

      def find(key, context)
        return unless (shapes = @by_key[key])

        seen = {}.compare_by_identity
        shapes.keys.last(MAX_SHAPES).reverse_each do |shape|
          fingerprints = shape.map { |read| seen.fetch(read) { seen[read] = read.fingerprint_in(context) } }
          found = shapes[shape][fingerprints]&.find { |entry| holds?(entry, context) }
          return found.tap { shapes[shape] = shapes.delete(shape) } if found
        end
        nil
      end

      private

      def holds?(entry, context)
        !Assignments.hidden?(entry.assigned, context) && entry.facts.holds?
      end
    end
  end
end
