# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Conversions that follow from their text and the `Settings` alone.
    module Converters
      # Any converter of that kind.
      module Converting
        def convert(content)
          Converters.reusing(self.class.name, content) { super }
        end
      end

      # Setting it up completes the configuration, which templates can read. Kramdown's `template` names a file.
      module Markdown
        def convert(content)
          return super unless Reuse.memo && @config.dig("kramdown", "template").to_s.empty?

          Reuse.settings.completing { setup } unless @setup
          Converters.reusing(self.class.name, content) { super }
        end
      end

      # jemoji and jekyll-mentions each parse the body of every page.
      Pipeline = Struct.new(:name, :pipeline) do
        def call(html)
          { output: Converters.reusing(name, html) { pipeline.call(html)[:output].to_s } }
        end
      end

      class << self
        def install
          Jekyll::Converters::Markdown.prepend(Markdown)
          %w[SmartyPants CoffeeScript].each { |name| Hooks.into("Jekyll::Converters::#{name}", Converting) }
          { "Emoji" => :filter_with_emoji, "Mentions" => :filter_with_mention }.each do |name, method|
            hook = Module.new { define_method(method) { |url| Pipeline.new("#{name} #{url}", super(url)) } }
            Hooks.into("Jekyll::#{name}", hook, singleton: true)
          end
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
