# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # The templates that a plugin or a tag has spoilt many times in a row. Recording them again would only cost time.
    class Failures
      MAX_IN_A_ROW = 6
      # Not every page need come to that plugin.
      TRIED_AGAIN_EVERY = 24

      def initialize
        @counts = Hash.new(0)
      end

      def note(key, frame)
        frame.alive? ? @counts.delete(key) : @counts[key] += 1
      end

      def expected?(key)
        count = @counts[key]
        count >= MAX_IN_A_ROW && count % TRIED_AGAIN_EVERY != 0
      end
    end
  end
end
