# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # The errors that a full build would not have had. The build then starts again, within a limit.
    module Errors
      class << self
        # A plugin has changed a value that was replayed, or has wrapped a method so that it and ours call each other.
        def limit_for(error)
          return :assignments if error.is_a?(FrozenError)
          return [:all, "a plugin renames methods that reuse needs"] if error.is_a?(SystemStackError)
          return [:all, describe(error)] if own?(error)

          limit_for(error.cause) if error.cause
        end

        # An undefined variable is raised here in Liquid's place.
        def own?(error)
          !error.is_a?(Liquid::Error) && error.backtrace&.first&.start_with?(__dir__)
        end

        def describe(error)
          "reuse itself failed (#{error.message[/.*/]})"
        end
      end
    end
  end
end
