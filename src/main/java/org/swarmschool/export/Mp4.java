package org.swarmschool.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.jcodec.scale.RgbToYuv420p;

/** H.264 in MP4, through JCodec. Its muxer must seek, so the film is made in a temporary file and then copied out. */
final class Mp4 implements Reel {
    private static final int TICKS_A_SECOND = 60_000;

    /** Lower is finer. From 16 up H.264's deblocking starts, and JCodec's colours then drift in other decoders. */
    private static final int QUANTISER = 15;

    private final OutputStream out;
    private final FileChannel scratch;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final H264Encoder encoder = new H264Encoder(new EvenQuality());
    private final Picture rgb;
    private final Picture yuv;
    private final ByteBuffer encoded;
    private final long ticks;
    private int frames;

    Mp4(OutputStream out, PictureSize size, double rate) throws IOException {
        this.out = out;
        ticks = Math.round(TICKS_A_SECOND / rate);
        rgb = Picture.create(size.width(), size.height(), ColorSpace.RGB);
        yuv = Picture.create(size.width(), size.height(), ColorSpace.YUV420J);
        encoded = ByteBuffer.allocate(3 * (size.width() + 64) * (size.height() + 64));
        scratch = FileChannel.open(
                Files.createTempFile("swarmschool", ".mp4"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(scratch));
        track = muxer.addVideoTrack(
                Codec.H264,
                VideoCodecMeta.createSimpleVideoCodecMeta(new Size(size.width(), size.height()), ColorSpace.YUV420));
    }

    @Override
    public void add(BufferedImage frame) throws IOException {
        int[] pixels = SceneImage.pixels(frame);
        byte[] channels = rgb.getPlaneData(0);
        for (int at = 0; at < 3 * pixels.length; at++) {
            channels[at] = (byte) ((pixels[at / 3] >> (16 - at % 3 * 8) & 255) - 128);
        }
        // The encoder asks for the full range of brightness but does not flag it, so players would burn out pale
        // grounds.
        new RgbToYuv420p().transform(rgb, yuv);
        VideoEncoder.EncodedFrame picture = encoder.encodeFrame(yuv, encoded.clear());
        Packet.FrameType type = picture.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
        ByteBuffer copy = ByteBuffer.allocate(picture.getData().remaining())
                .put(picture.getData())
                .flip();
        track.addFrame(Packet.createPacket(copy, frames * ticks, TICKS_A_SECOND, ticks, frames, type, null));
        frames++;
    }

    @Override
    public void finish() throws IOException {
        muxer.finish();
        Channels.newInputStream(scratch.position(0)).transferTo(out);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private static final class EvenQuality implements RateControl {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return QUANTISER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}
