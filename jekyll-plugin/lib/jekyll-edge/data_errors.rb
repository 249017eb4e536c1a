# frozen_string_literal: true

require "csv"

module JekyllEdge
  # Ruby's CSV parser says which line is wrong, and not of which file.
  module DataErrors
    def read_data_file(path)
      super
    rescue CSV::MalformedCSVError, EncodingError, ArgumentError => e
      raise Jekyll::Errors::FatalException, "(#{path}): #{e.message}"
    end
  end
end

Jekyll::DataReader.prepend(JekyllEdge::DataErrors)
