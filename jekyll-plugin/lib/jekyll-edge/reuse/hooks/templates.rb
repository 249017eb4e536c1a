# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A page's own template, and each of its layouts, is reused by itself.
    module Templates
      # Jekyll 4 parses the first text that it gets under a file's name, and keeps to that. It may now not have been
      # parsed, so it is kept here.
      module FirstText
        def first_text(content)
          @renderer.cache[[:text, @filename]] ||= content.dup
        end

        def parse(content)
          super(first_text(content))
        end
      end

      # Jekyll 3 parses a layout or an include anew for each page. Only a tag that keeps no state can be shared.
      module Shared
        def parse(content)
          text, template = Templates.parsed[@filename]
          return super.tap { Templates.keep(@filename, content, @template) } unless template && text == content

          @template = template.dup
          self
        end
      end

      class << self
        attr_reader :parsed

        def install
          @parsed = {}
          @other_tags = /\{%-?\s*#{Regexp.union(Known.other_tags.keys)}\b/
          Jekyll::Renderer.prepend(self)
          Jekyll::LiquidRenderer::File.prepend(kept_by_jekyll? ? FirstText : Shared)
        end

        def kept_by_jekyll?
          Jekyll::LiquidRenderer.method_defined?(:cache)
        end

        # From a name's second use, so that the pages' own templates are not held.
        def keep(name, content, template)
          is_shared = @parsed.key?(name) && !content.match?(@other_tags)
          @parsed[name] = ([content.dup, template.dup] if is_shared)
        end

        def context_for(payload, info)
          page = info[:registers][:page]
          page.extend(Fields) if page.instance_of?(Hash) && !page.frozen?
          Liquid::Context.new([payload], {}, info[:registers].dup, true).tap do |context|
            context.strict_variables = info[:strict_variables]
            context.strict_filters = info[:strict_filters]
          end
        end
      end

      def render_liquid(content, payload, info, path = nil)
        memo = Reuse.memo_for_templates if path && content.is_a?(String) && usual?(payload, info)
        return TAPE.spoil.then { super } unless memo

        unit = Memo::Unit.new(key_of(content, info, path), Templates.context_for(payload, info), payload)
        TAPE.with_payload(payload, unit.context) { with_gaps(memo, unit, content) { super } }
      end

      private

      def with_gaps(memo, unit, template, &block)
        content = unit.payload["content"]
        return memo.render(unit, &block) unless Content.possible?(content)

        unit.key += " with gaps"
        Content.fill(memo.render(unit) { Content.leaving_gaps(template, &block) }, content)
      end

      # A plugin may call this with anything.
      def usual?(payload, info)
        payload.instance_of?(Jekyll::Drops::UnifiedPayloadDrop) && info[:registers]&.keys == %i[site page] &&
          (info.keys - %i[registers strict_filters strict_variables]).empty?
      end

      # A plugin may have changed the text in place since it was last seen.
      def digest_of(text)
        [Digest::MD5.digest(text)].pack("m0")
      end

      # Warnings name the file.
      def key_of(content, info, path)
        text = Templates.kept_by_jekyll? ? site.liquid_renderer.file(path).first_text(content) : content
        strictness = info.values_at(:strict_variables, :strict_filters).join(" ")
        "#{Memo::OWN}#{digest_of(text)} #{strictness} #{Files.portable(path.to_s)}"
      end
    end
  end
end
