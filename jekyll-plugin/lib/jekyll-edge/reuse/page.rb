# frozen_string_literal: true

require_relative "candidates"

module JekyllEdge
  module Reuse
    # One page's entries: those that it used in the last build, and those that it uses now.
    class Page
      attr_reader :name, :used

      def initialize(name, store, shared)
        @name = name
        @store = store
        @shared = shared
        @used = []
      end

      # An unchanged page finds each of its entries among its own, and never loads what lies within them.
      def find(key, context)
        own.find(key, context) || shared.find(key, context)
      end

      def keep
        @store.keep(@name, @used.uniq, earlier)
      end

      private

      def earlier
        @earlier ||= @store.entries_of(@name)
      end

      def own
        @own ||= earlier.each_with_object(Candidates.new) { |entry, candidates| candidates.add(entry) }
      end

      def shared
        @offered ||= offer(earlier)
        @shared
      end

      def offer(entries)
        entries.each { |entry| offer(@store.children_of(entry)) if @shared.add(entry) }
      end
    end
  end
end
