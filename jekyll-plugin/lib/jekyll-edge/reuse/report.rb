# frozen_string_literal: true

require "json"

module JekyllEdge
  module Reuse
    # What was rendered again, and which plugin or tag cost what. src/build/reuse/report.ts reads it.
    class Report
      # Why nothing is reused; and the cache's file.
      attr_writer :obstacle, :cache

      def initialize(file)
        @file = file
        @pages = @rendered = @seconds = 0
        @costs = Hash.new { |costs, cause| costs[cause] = { pages: 0, seconds: 0 } }
        @causes = {}
      end

      def page
        @is_rendered = false
        @causes.clear
        yield
      ensure
        @pages += 1
        @rendered += 1 if @is_rendered
        @causes.each_key { |cause| @costs[cause][:pages] += 1 }
      end

      def rendering(frame)
        return yield if @started

        begin
          @started = now
          yield
        ensure
          count(frame.cause, now - @started)
        end
      end

      def write
        costs = @costs.map { |cause, cost| { cause: cause, **cost } }
        fields = { pages: @pages, rendered: @rendered, seconds: @seconds, costs: costs, obstacle: @obstacle }
        File.write(@file, JSON.generate({ **fields, cache: @cache }.compact))
      end

      private

      def now
        Process.clock_gettime(Process::CLOCK_MONOTONIC)
      end

      def count(cause, seconds)
        @started = nil
        @is_rendered = true
        @seconds += seconds
        @causes[cause] = @costs[cause][:seconds] += seconds if cause
      end
    end
  end
end
