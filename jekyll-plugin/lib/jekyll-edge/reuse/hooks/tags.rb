# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # What tags read and do beside looking up variables.
    module Tags
      # An assigned variable is the frame's own from then on.
      module Assigning
        %i[render render_to_output_buffer].each do |name|
          next unless Liquid::Assign.method_defined?(name, false)

          define_method(name) do |context, *rest|
            super(context, *rest).tap { TAPE.frame&.assign(@to, context) }
          end
        end

        private

        # It would read all of the value, for a limit that is not set.
        def assign_score_of(_value)
          0
        end
      end

      # `offset: continue` goes on from wherever the last loop of that name ended, even on another page.
      module Looping
        private

        def collection_segment(context)
          is_shared = Reuse.limited?(@name)
          TAPE.spoil("offset: continue") if is_shared
          Reuse.start_again(@name) if @from == :continue && !is_shared && Reuse.memo_for_templates
          super
        end
      end

      # The outer loop may be the caller's.
      module OuterLoop
        def parentloop
          TAPE.confine
          super
        end
      end

      # These search the whole site or its configuration, so they are run again to see whether they give the same.
      module RunAgain
        def render(context)
          return super unless TAPE.frame

          has_variable = @markup.include?("{") && Jekyll::VERSION >= "4" && is_a?(Jekyll::Tags::Link)
          markup = has_variable ? Liquid::Template.parse(@markup).render(context) : @markup
          TAPE.spoil if markup.match?(/[{}]/)
          super.tap { |text| TAPE.note(Read.root(:tag, "{% #{@tag_name} #{markup} %}"), text) }
        end
      end

      # As for code in Markdown.
      module Highlighting
        def render(context)
          TAPE.spoil(Libraries[:code]) if Libraries[:code]
          super
        end
      end

      # Under Jekyll 3 the tag keeps its first page's drop, and Templates shares it among pages.
      module Seo
        def render(context)
          @drop = nil
          TAPE.note(Read::REGISTERED_PAGE, context.registers[:page])
          TAPE.depend_on(Read::SITE.child(%i[call data]).child([:call, :[], "authors"]))
          super
        end
      end

      class << self
        def install
          [Liquid::Assign, Liquid::Capture].each { |tag| tag.prepend(Assigning) }
          Liquid::For.prepend(Looping)
          Liquid::ForloopDrop.prepend(OuterLoop)
          %w[Jekyll::Tags::Link Jekyll::Tags::PostUrl JekyllFeed::MetaTag].each { |name| Hooks.into(name, RunAgain) }
          Hooks.into("Jekyll::SeoTag", Seo)
          Jekyll::Tags::HighlightBlock.prepend(Highlighting)
          Known.other_tags.each { |name, tag| tag.prepend(always_run(name, tag)) }
        end

        # `increment` writes to the payload.
        def ran(name)
          TAPE.spoil("the tag #{name}")
          Lifetimes.pass(Lifetimes::TEMPLATE)
        end

        private

        # A plugin's tag is blamed on the plugin, once its code runs.
        def always_run(name, tag)
          Module.new do
            %i[render render_to_output_buffer].select { tag.method_defined?(_1) }.each do |method|
              define_method(method) do |*arguments|
                TAPE.spoil
                super(*arguments).tap { Tags.ran(name) }
              end
            end
          end
        end
      end
    end
  end
end
