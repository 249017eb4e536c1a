# frozen_string_literal: true

require_relative "candidates"

module JekyllEdge
  module Reuse
    # One page's entries: those that it used in the last build, and those that it uses now.
    class Page
      # With more, as when a loop is always rendered, they are looked up with those that pages share.
      MAX_TRIED = 12

      attr_reader :used

      def initialize(name, store, shared)
        @name = name
        @store = store
        @shared = shared
        @used = []
      end

      # An unchanged page finds each of its entries among its own, and never loads what lies within them.
      def find(key, context)
        found = own[key].find { |entry| entry.fits?(context) } if had?(key) && own[key].size <= MAX_TRIED
        found || shared.find(key, context)
      end

      def had?(key)
        own.key?(key)
      end

      def keep
        @store.keep(@name, @used.uniq, earlier)
      end

      private

      def earlier
        @earlier ||= @store.entries_of(@name)
      end

      def own
        @own ||= earlier.group_by(&:key)
      end

      def shared
        @offered ||= offer(earlier)
        @shared
      end

      def offer(entries)
        entries.each do |entry|
          offer(@store.children_of(entry)) if entry.key.start_with?(Memo::OWN) || @shared.add(entry)
        end
      end
    end
  end
end
