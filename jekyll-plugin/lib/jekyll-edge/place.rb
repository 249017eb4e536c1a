# frozen_string_literal: true

module JekyllEdge
  # Where a tag is written. Liquid knows only a line, and counts it from the end of the front matter.
  class Place
    FRONT_MATTER = /\A---\s*\n(?:.*?\n)??(?:---|\.\.\.)[ \t]*$\n?/m.freeze

    # Notes which file Jekyll is parsing.
    module Tracking
      def parse(content)
        Place.parsing(@filename.to_s.sub(%r{/?#excerpt\z}, "").sub(%r{\A/(?=_)}, ""), content) { super }
      end
    end
    Jekyll::LiquidRenderer::File.prepend(Tracking)

    class << self
      def parsing(file, text)
        outer = @current
        @current = [file, text]
        yield
      ensure
        @current = outer
      end

      def here(line)
        new(*(@current || ["", ""]), line)
      end

      # As plain UTF-8 with line feeds, however an editor saved it.
      def read(path)
        File.read(path, mode: "rb:bom|utf-8").encode("utf-8", invalid: :replace, universal_newline: true)
      end
    end

    attr_reader :file

    def initialize(file, text, line)
      @file = file
      @text = text
      @line = line || 1
    end

    # What goes before each further line of a tag's output, to keep it in its list item or quotation.
    def margin
      @text.lines[@line - 1].to_s[/\A(?:[ \t>]|[-*+] |\d+\. )*(?=\{%)/]&.gsub(/[^\t>]/, " ")
    end

    def fail!(site, message)
      path = site.in_source_dir(file)
      whole = File.file?(path) ? Place.read(path) : ""
      start = whole.rindex(@text.gsub("\r\n", "\n")) || 0
      raise Jekyll::Errors::FatalException, "#{file}:#{@line + whole[0, start].count("\n")}: #{message}"
    end
  end
end
