# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Conversions that follow from their text and the `Settings` alone.
    module Converters
      KNOWN = /\AJekyll::Converters::(?:Markdown|SmartyPants|CoffeeScript|Scss|Sass)\z/.freeze

      # SmartyPants, which has Markdown's settings, and CoffeeScript.
      module Converting
        def convert(content)
          return Converters.running { super } unless Converters.own?(self) && !Reuse.limited?(:markdown)

          Converters.reusing(self.class.name, content) { super }
        end
      end

      # jemoji and jekyll-mentions each parse the body of every page.
      Pipeline = Struct.new(:name, :pipeline) do
        def call(html)
          return pipeline.call(html) if Libraries[:markdown]

          { output: Converters.reusing(name, html) { pipeline.call(html)[:output].to_s } }
        end
      end

      class << self
        def install
          %w[SmartyPants CoffeeScript].each { |name| Hooks.into("Jekyll::Converters::#{name}", Converting) }
          { "Emoji" => :filter_with_emoji, "Mentions" => :filter_with_mention }.each do |name, method|
            hook = Module.new { define_method(method) { |url| Pipeline.new("#{name} #{url}", super(url)) } }
            Hooks.into("Jekyll::#{name}", hook, singleton: true)
          end
        end

        # A plugin may have a converter of its own, or one with other settings.
        def own?(converter)
          Reuse.memo && converter.class.name&.match?(KNOWN) && Reuse.settings.of?(converter)
        end

        def running(cause = nil, &block)
          return yield unless (memo = Reuse.memo)

          memo.render(Memo::Unit.new("always")) { TAPE.spoil(cause).then(&block) }
        end

        def reusing(name, text, &block)
          return yield unless text.instance_of?(String) && (memo = Reuse.memo)

          # Outside a frame, the text may have been changed in place since its digest was kept.
          memo.render(Memo::Unit.new("#{name} #{Values.digest(TAPE.frame ? text : text.dup)}"), &block)
        end
      end
    end
  end
end
