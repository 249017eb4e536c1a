# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # How long a value stays as it is: while the site is unchanged, for one page, for one template, or not at all.
    # Each has a stamp, which is new whenever that time has passed.
    module Lifetimes
      SITE = 0
      PAGE = 1
      TEMPLATE = 2
      NONE = 3
      STAMPS = [0, 0, 0, 0] # rubocop:disable Style/MutableConstant

      ROOTS = { variable: NONE, fragment: NONE, text: NONE, registered_page: PAGE, global: TEMPLATE }.freeze
      # Rendering a document changes these, with no plugin's help.
      CHANGING = /(?:\A|\.)(?:content|output|related_posts)(?:\.|\z)/.freeze
      CHANGING_CALLS = %i[to_s inspect itself].freeze

      @count = 0

      class << self
        # The shorter ones end with it.
        def pass(lifetime)
          STAMPS.fill(@count += 1, lifetime...NONE)
        end

        def of_root(key)
          key == [:global, "page"] ? PAGE : ROOTS.fetch(key.first, SITE)
        end

        def of_step(key, before)
          (@changing ||= {}).fetch(key) { @changing[key] = changing?(key) } ? NONE : before
        end

        private

        def changing?(key)
          Array(key).any? { |part| part.is_a?(String) ? part.b.match?(CHANGING) : CHANGING_CALLS.include?(part) }
        end
      end
    end
  end
end
