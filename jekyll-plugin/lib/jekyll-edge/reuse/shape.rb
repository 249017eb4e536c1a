# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Which of its caller's variables an entry read. There is one object for each list of `Read`s.
    class Shape
      attr_reader :reads
      attr_accessor :id

      @all = {}

      def self.of(reads)
        @all[reads.map(&:object_id)] ||= new(reads)
      end

      def initialize(reads)
        @reads = reads
        @globals = reads.map(&:root).filter_map { |kind, name| [name, true] if kind == :global }.to_h
      end

      # Gives nothing if the caller has set a variable that was read from the payload.
      def fingerprints_in(context)
        return @reads if @reads.empty?

        is_hidden = context.scopes.any? { |scope| @globals.any? { |name, _| scope.key?(name) } }
        @reads.map { |read| read.fingerprint_in(context) } unless is_hidden
      end
    end
  end
end
