# frozen_string_literal: true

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

      def holds?
        @read.fingerprint.eql?(@fingerprint)
      end

      def volatile?
        @read.volatile?
      end
    end

    # Facts, and the lists of inner frames. They are checked in the order of their reading, and no further than the first
    # that fails, so whatever Jekyll works out on first use is worked out just when a full build would.
    class Facts
      attr_reader :items
      attr_accessor :id

      def initialize(items, id = nil)
        @items = items
        @id = id
        @volatile = items.any?(&:volatile?)
      end

      def volatile?
        @volatile
      end

      def holds?
        return @holds if @epoch == TAPE.epoch

        epoch = TAPE.epoch
        @holds = @items.all?(&:holds?)
        @epoch = epoch unless @volatile
        @holds
      end
    end
  end
end
