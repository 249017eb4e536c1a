# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A layout that only prints `{{ content }}` does not depend on it. It is rendered with a gap in that place, which is
    # filled afterwards.
    module Content
      GAP = "\0\u{FDD0}content\0"
      # What these blocks render goes into their own output unchanged.
      PLAIN = [Liquid::Document, Liquid::BlockBody, Liquid::If, Liquid::Unless, Liquid::Case].freeze
      # A plugin that wraps these would see the gap.
      WRAPPERS = /\A(?:Liquid::|Jekyll::(?:Liquid)?Renderer)/.freeze

      # For each `{{ content }}` that is in no other block.
      module Printing
        def render(context)
          return super if TAPE.frame.nil? || !TAPE.frame.equal?(Content.frame)

          context.scopes.any? { |scope| scope.key?("content") } ? super : GAP
        end
      end

      class << self
        # That of the layout which may leave gaps.
        attr_reader :frame

        def install(patches)
          @is_on = patches.none?(WRAPPERS)
          Jekyll::LiquidRenderer::File.prepend(self)
        end

        def possible?(content)
          @is_on && content.instance_of?(String) && content.encoding == Encoding::UTF_8
        end

        # The block renders the layout with that text.
        def leaving_gaps(template)
          outer = [@frame, @wanted]
          @frame = TAPE.frame
          @wanted = template
          yield
        ensure
          @frame, @wanted = outer
        end

        def mark(template, text)
          return unless @wanted == text

          @wanted = nil
          (@marked ||= {}.compare_by_identity)[template.root] ||= mark_within(template.root)
        end

        def fill(text, content)
          text.include?(GAP) ? text.b.gsub(GAP.b) { content.b }.force_encoding(text.encoding) : text
        end

        private

        def mark_within(node)
          return node.nodelist.each { |inner| mark_within(inner) } if PLAIN.include?(node.class)

          node.extend(Printing) if node.instance_of?(Liquid::Variable) && node.raw.strip == "content"
        end
      end

      def parse(content)
        super.tap { Content.mark(@template, content) }
      end
    end
  end
end
