# frozen_string_literal: true

module JekyllEdge
  # For `dev`: Jekyll stays loaded, and each build is a fork of it, so that none sees what an earlier one changed.
  # A line on standard input asks for the next. src/build/resident.ts is the other side.
  module Resident
    DONE = "\0done"

    class << self
      def install
        Jekyll::Commands::Build.singleton_class.prepend(self) if Process.respond_to?(:fork)
      end

      # Returns only in a fork. What plugins do at the exit, such as deleting a theme, is left to the parent.
      def serve(site)
        while (child = fork)
          status = Process.wait2(child).last
          [$stdout, $stderr].each { |stream| stream.puts "#{DONE} #{status.exitstatus}" }
          @warm_up ||= warm_up(site)
          # So that the next fork has free slots, and need not collect.
          GC.start
          exit unless $stdin.gets
        end
        at_exit { exit!(exit_code_of($!)) } # rubocop:disable Style/SpecialGlobalVars
      end

      private

      def exit_code_of(error)
        error.is_a?(SystemExit) ? error.status : [error].compact.size
      end

      # Loads what each fork would load for itself.
      def warm_up(site)
        [Jekyll, Jekyll::Drops].each { |space| space.constants.each { space.const_get(_1) if space.autoload?(_1) } }
        require "rouge" if site.highlighter == "rouge"
        Reuse.prepare
        true
      rescue LoadError
        true
      end
    end

    def build(site, options)
      Resident.serve(site)
      super
    end
  end
end
