# frozen_string_literal: true

require_relative "arguments"
require_relative "snippet"

module JekyllEdge
  # `{% transclude NAME section="Heading" heading=false context="windows" key="a value" %}`
  class TranscludeTag < Liquid::Tag
    def initialize(tag, markup, options)
      super
      @arguments = Arguments.new(tag, markup)
      @place = Place.here(options.line_number)
    end

    def render(context)
      @site = context.registers[:site]
      values = @arguments.values(context)
      refuse("No variable has the name that context gives. Add quotes.") if @arguments.unset_word?("context", values)
      snippet = find(@arguments.name(context))
      fitted(expand(snippet, values.delete("section")&.to_s, values, context), snippet)
    end

    private

    def expand(snippet, section, values, context)
      text = section ? snippet.section(section, values["heading"].to_s != "false") : snippet.body
      text || refuse("#{snippet.name} has no heading #{section.inspect}. It has: #{snippet.headings.map(&:text)}.")
      within(context, [snippet.name, section].compact.join("#")) do
        context.stack(values) { snippet.render(text, context) }
      end
    end

    def fitted(output, snippet)
      return output.gsub("\n", "\n#{@place.margin}") if markdown?(@place.file)
      return output unless markdown?(snippet.name)

      html = converter.convert(output)
      @place.margin ? html : html.sub(%r{\A<p>((?:(?!</p>).)*)</p>\s*\z}m, '\1')
    end

    # A page may transclude a shared file that has the page's own name.
    def find(name)
      outside = "#{name.inspect} leads out of the site. Name a file in it."
      refuse(outside) if name.match?(%r{\A/|(?:\A|[/\\])\.\.(?:[/\\]|\z)})
      others, own = Snippet.named(@site, name).partition { |other| other.name != @place.file }
      snippet = others.first || find_anywhere(name) || own.first
      snippet || refuse("There is no #{name.inspect} among the documents, in _shared or in _includes. Add it there.")
      snippet.inside? ? snippet : refuse(outside)
    end

    def find_anywhere(name)
      found = Snippet.ending_in(@site, name).reject { |other| other.name == @place.file }
      return found.first unless found.size > 1

      refuse("#{name.inspect} may be any of #{found.map(&:name).sort.join(', ')}. Give more of its path.")
    end

    def within(context, name)
      trail = context.registers[:edge_trail] ||= []
      refuse("These form a cycle: #{[*trail, name].join(' → ')}. Remove one transclude.") if trail.include?(name)
      trail.push(name)
      yield.tap { trail.pop }
    end

    def converter
      @site.find_converter_instance(Jekyll::Converters::Markdown)
    end

    def markdown?(file)
      converter.matches(File.extname(file))
    end

    def refuse(message)
      @place.fail!(@site, message)
    end
  end
end

Liquid::Template.register_tag("transclude", JekyllEdge::TranscludeTag)
