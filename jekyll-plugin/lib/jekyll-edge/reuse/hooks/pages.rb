# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Says which page is being rendered, so that its entries of the last build are tried first.
    module Pages
      # It is rendered when it is first read.
      module Excerpt
        def output
          @output || Pages.rendering(self) { super }
        end
      end

      class << self
        def install
          Jekyll::Site.prepend(self)
          Jekyll::Excerpt.prepend(Excerpt)
        end

        def rendering(page, &block)
          memo = Reuse.memo
          memo ? memo.page(name_of(page), &block) : yield
        end

        private

        # A plugin may build the site once for each language.
        def name_of(page)
          name = Things.id_of(page).to_s
          count = (@counts ||= Hash.new(0))[name] += 1
          count == 1 && !name.empty? ? name : "#{name} (#{count})"
        end
      end

      private

      def render_docs(*)
        Reuse.start_rendering
        super
      end

      def render_regenerated(document, *)
        Values.next_page
        Reuse.report.page { Pages.rendering(document) { super } }
      end
    end
  end
end
