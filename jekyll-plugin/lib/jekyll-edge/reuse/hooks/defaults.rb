# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Jekyll matches each path against each scope of `defaults` for every key that a page lacks. That is much of what is
    # left of a build once its pages are reused.
    module Defaults
      MATCHES = Hash.new { |all, scope| all[scope] = {} }

      def self.install
        Jekyll::FrontmatterDefaults.prepend(self)
      end

      private

      def applies_path?(scope, path)
        return super unless scope["path"].is_a?(String) && path.is_a?(String) && !scope["path"].include?("*")

        known = MATCHES[scope["path"]]
        known.fetch(path) { known[path] = super }
      end
    end
  end
end
