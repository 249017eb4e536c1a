# frozen_string_literal: true

require "cgi"
require "uri"
require_relative "arguments"
require_relative "stand_in"

module JekyllEdge
  # Writes the include for a fragment's name, or for a file's path from the root.
  module Include
    ATTRIBUTES = %w[ttl priority].freeze

    def self.markup(name, values)
      path = name.start_with?("/") ? name : "/_edge/fragments/#{name}"
      query = URI.encode_www_form(values.reject { |key| ATTRIBUTES.include?(key) })
      attributes = { "src" => query.empty? ? path : "#{path}?#{query}" }.merge(values.slice(*ATTRIBUTES).compact)
      "<esi:include#{attributes.map { |key, value| %( #{key}="#{CGI.escapeHTML(value.to_s)}") }.join}></esi:include>"
    end

    # Only `jekyll serve` puts a fragment's stand-in in the page. In a build, editing the fragment would then change
    # every page that includes it.
    def self.with_stand_in(name, values, context)
      shown = StandIn.new(name, values, context).html if context.registers[:site].config["serving"]
      markup(name, values) + (shown ? "<esi:remove>#{shown}</esi:remove>" : "")
    end
  end

  # `{% esi NAME ttl="300" priority="high" %}`
  class EsiTag < Liquid::Tag
    def initialize(tag, markup, options)
      super
      @arguments = Arguments.new(tag, markup)
    end

    def render(context)
      Include.with_stand_in(@arguments.name(context), @arguments.values(context), context)
    end
  end

  # `{% sidebar %}`, `{% breadcrumbs %}`, `{% prev_next %}` and `{% related limit="3" %}`
  class NavigationTag < EsiTag
    def initialize(tag, markup, options)
      super(tag, "#{tag.tr('_', '-')} #{markup}", options)
    end
  end

  # `{% esifragment NAME %}fallback{% endesifragment %}`. With no edge, a browser shows the fallback.
  class EsiBlock < Liquid::Block
    def initialize(tag, markup, options)
      super
      @arguments = Arguments.new(tag, markup)
    end

    def blank?
      false
    end

    def render(context)
      attempt = Include.markup(@arguments.name(context), @arguments.values(context))
      "<esi:try><esi:attempt>#{attempt}</esi:attempt><esi:except>#{super}</esi:except></esi:try>"
    end
  end
end

Liquid::Template.register_tag("esi", JekyllEdge::EsiTag)
Liquid::Template.register_tag("esifragment", JekyllEdge::EsiBlock)
%w[sidebar breadcrumbs prev_next related].each { Liquid::Template.register_tag(_1, JekyllEdge::NavigationTag) }
