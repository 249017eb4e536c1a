# frozen_string_literal: true

require_relative "lifetimes"

module JekyllEdge
  module Reuse
    # That a `Read` of the site gave a value with this fingerprint.
    class Fact
      attr_reader :read, :fingerprint
      # Where it is stored; and the frame that last took it.
      attr_accessor :id, :frame

      def initialize(read, fingerprint, id = nil)
        @read = read
        @fingerprint = fingerprint
        @id = id
      end

      def holds?(context)
        @read.fingerprint_in(context).eql?(@fingerprint)
      end

      def lasting?
        @read.lifetime == Lifetimes::SITE
      end
    end

    # Facts, and the lists of inner frames. They are checked in the order of their reading, and no further than the
    # first that fails, so whatever Jekyll works out on first use is worked out just when a full build would.
    class Facts
      attr_reader :items
      attr_accessor :id, :frame

      def initialize(items, id = nil)
        @items = items
        @id = id
      end

      def lasting?
        @is_lasting.nil? ? @is_lasting = @items.all?(&:lasting?) : @is_lasting
      end

      # Once all have held, only those that may have changed are checked again.
      def holds?(context)
        stamp = Lifetimes::STAMPS[Lifetimes::SITE]
        return passing.all? { |item| item.holds?(context) } if @held == stamp

        @failed != stamp && check(context, stamp)
      end

      private

      def passing
        @passing ||= @items.reject(&:lasting?)
      end

      def check(context, stamp)
        failing = @items.find { |item| !item.holds?(context) }
        @failed = stamp if failing&.lasting?
        @held = stamp unless failing
        !failing
      end
    end
  end
end
