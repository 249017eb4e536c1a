# frozen_string_literal: true

require_relative "assignments"

module JekyllEdge
  module Reuse
    # A rendering that can be reused wherever the reads of its `shape` have these fingerprints and its facts hold.
    # Of a stored entry, `text` and `children` are ids until they are needed.
    Entry = Struct.new(:key, :fingerprints, :assigned, :effects, :shape, :facts, :text, :children, :id) do
      alias_method :==, :equal?
      alias_method :eql?, :equal?
      alias_method :hash, :object_id

      def fits?(context)
        fingerprints.eql?(shape.fingerprints_in(context)) && holds?(context)
      end

      def holds?(context)
        !Assignments.hidden?(assigned, context) && facts.holds?(context)
      end
    end
  end
end
