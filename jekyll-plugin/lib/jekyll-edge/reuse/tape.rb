# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # What is being rendered, and whether what it reads is being recorded.
    class Tape
      # The frame that takes the reads. There is none while a value is looked up on a frame's behalf, or once a frame is
      # spoilt.
      attr_reader :frame
      # Rises whenever anything may have changed the site, so that each value is looked at again.
      attr_reader :epoch
      # How often a plugin's own code has been entered.
      attr_reader :plugin_calls
      # The payload of the innermost template of a page or a layout, and a context that is like the one it starts with.
      attr_reader :payload, :context

      def initialize
        @stack = []
        @epoch = @plugin_calls = 0
      end

      def tracking?
        !@frame.nil? || @quiet
      end

      def recording?
        @stack.any? { |frame| frame&.alive? }
      end

      def quietly
        outer = @frame
        was_quiet = @quiet
        @frame = nil
        @quiet = true
        yield
      ensure
        resume(outer, was_quiet)
      end

      # The block gives the value of `read`, and how it finds that is not recorded.
      def reading(read, &block)
        value = quietly(&block)
        @frame&.note(read, value)
        value
      end

      # Without a frame, what the block renders is no part of what is being rendered.
      def within(frame)
        outer = [@frame, @quiet]
        @stack.push(frame)
        resume(frame, false)
        yield
      ensure
        @stack.pop
        resume(*outer)
      end

      def with_payload(payload, context)
        outer = [@payload, @context]
        @payload = payload
        @context = context
        yield
      ensure
        @payload, @context = outer
      end

      # The innermost frame, whether or not it records.
      def innermost
        @stack.last
      end

      # Whatever is being rendered cannot be reused. `cause` is the plugin or the tag that is to blame, if any is.
      def spoil(cause = nil)
        @stack.reverse_each { |frame| frame&.spoil(cause) }
        @frame = nil
      end

      # What is being rendered can be reused only with the whole template that it is in.
      def confine
        @stack.each { |frame| frame&.confine }
      end

      def plugin_called(plugin)
        @plugin_calls += 1
        spoil(plugin) unless @stack.empty? || @stack.last&.cause
      end

      def changed
        @epoch += 1
      end

      private

      def resume(frame, quiet)
        @frame = frame&.alive? ? frame : nil
        @quiet = quiet
      end
    end

    TAPE = Tape.new
  end
end
