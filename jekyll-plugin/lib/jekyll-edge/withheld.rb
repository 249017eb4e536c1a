# frozen_string_literal: true

module JekyllEdge
  # Finds the tags and categories for which a layout keeps a post's content back, as one for members might.
  class Withheld
    # A sentence far from the start of SPECIMEN_BODY in src/build/stencils/placeholders.ts. A page without it shows only
    # a teaser.
    CONTENT = "A quotation."
    CONDITION = /\{%-?\s*(?:if|elsif|unless|when)\b.*?%\}/m.freeze

    # The block renders a post that has the given names as its tags and categories, and returns its page.
    def initialize(site, &render)
      @site = site
      @render = render
    end

    def names
      return [] unless shown?([])

      # A layout may look only at a post's first category, so the names in its conditions are tried one by one.
      among(candidates) | quoted.reject { |name| shown?([name]) }
    end

    private

    def candidates
      [@site.tags.keys, @site.categories.keys, @site.config.values].flatten.grep(String).uniq
    end

    def among(names)
      return [] if names.empty? || shown?(names)
      return names if names.one?

      names.each_slice((names.size + 1) / 2).flat_map { |half| among(half) }
    end

    def shown?(names)
      @render.call(names).include?(CONTENT)
    rescue StandardError
      false
    end

    # The texts that a condition of the layouts compares a tag or a category with.
    def quoted
      @quoted ||= templates.flat_map { |text| text.scan(CONDITION) }.grep(/tag|categor/)
                           .flat_map { |condition| condition.scan(/["']([^"']+)["']/) }.flatten.uniq
    end

    def templates
      @site.layouts.values.map(&:content) + @site.includes_load_paths.flat_map do |folder|
        Dir.glob("**/*.{html,liquid,md}", base: folder).map { |name| text_of(File.join(folder, name)) }
      end
    end

    def text_of(file)
      File.binread(file).force_encoding("UTF-8").scrub
    end
  end
end
