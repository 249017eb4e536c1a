# frozen_string_literal: true

module JekyllEdge
  # Turns YJIT on, where Ruby has it, once a build has rendered for long enough to gain by it.
  module Jit
    SECONDS = 0.3

    def self.install
      return unless defined?(RubyVM::YJIT.enable)

      Jekyll::Hooks.register(:site, :pre_render) { @due = Process.clock_gettime(Process::CLOCK_MONOTONIC) + SECONDS }
      Jekyll::Hooks.register(%i[pages documents], :post_render) do
        RubyVM::YJIT.enable if @due && !RubyVM::YJIT.enabled? && Process.clock_gettime(Process::CLOCK_MONOTONIC) > @due
      end
    end
  end
end
