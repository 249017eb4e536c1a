# frozen_string_literal: true

module JekyllEdge
  # Ends a build that must not go on. It exits instead of raising, since Jekyll rescues exceptions and carries on.
  module Refusal
    # At this exit code, src/build/jekyll.ts shows the message unchanged.
    EXIT_CODE = 8
    SHOWN = 20

    def self.unless_empty(heading, items)
      return if items.empty?

      lines = items.uniq.first(SHOWN)
      lines << "… and #{items.uniq.size - SHOWN} more." if items.uniq.size > SHOWN
      File.binwrite(ENV.fetch("JEKYLL_EDGE_FAILURE"), [heading, *lines].join("\n  "))
      exit!(EXIT_CODE)
    end
  end
end
