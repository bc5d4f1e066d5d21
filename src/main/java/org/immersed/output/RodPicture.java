package org.immersed.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.rod.Pose;

/** A PNG of rods seen along z, y and x. A stripe on the side of D¹ shows how they are twisted. */
public final class RodPicture implements FileContent {
  private static final int PANEL = 300;
  private static final int MARGIN = 24;
  private static final int TOP = 72;
  private static final int BALLS_PER_SEGMENT = 6;
  private static final Color BODY = new Color(0x56B4E9);
  private static final Color STRIPE = new Color(0xD55E00);
  private static final Color INK = new Color(0x222222);

  /** By view, the axes to the right, down and into the page. */
  private static final int[][] VIEWS = {{0, 1, 2}, {2, 0, 1}, {1, 2, 0}};

  private final String title;
  private final String unit;
  private final double radius;

  /** Each ball's centre, then its D¹. */
  private final List<double[]> balls = new ArrayList<>();

  private final double[] middle = new double[3];
  private double extent;

  /** Copies the poses. */
  public RodPicture(String title, List<Pose> poses, double radius, String lengthUnit) {
    this.title = title;
    this.radius = radius;
    unit = lengthUnit.equals("um") ? "µm" : lengthUnit;
    poses.forEach(this::add);
    for (int each = 0; each < 3; each++) {
      int axis = each;
      double low = balls.stream().mapToDouble(ball -> ball[axis]).min().orElse(0);
      double high = balls.stream().mapToDouble(ball -> ball[axis]).max().orElse(0);
      middle[axis] = (low + high) / 2;
      extent = Math.max(extent, 1.05 * (high - low) + 2 * radius);
    }
  }

  private void add(Pose pose) {
    int count = pose.line().segments() * BALLS_PER_SEGMENT;
    for (int ball = 0; ball < count; ball++) {
      int node = ball / BALLS_PER_SEGMENT;
      int next = (node + 1) % pose.size();
      double share = (double) (ball % BALLS_PER_SEGMENT) / BALLS_PER_SEGMENT;
      double[] values = new double[6];
      System.arraycopy(pose.director(node, 0), 0, values, 3, 3);
      for (int axis = 0; axis < 3; axis++) {
        values[axis] = (1 - share) * pose.position(node, axis) + share * pose.position(next, axis);
      }
      balls.add(values);
    }
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    BufferedImage page =
        new BufferedImage(3 * PANEL + 4 * MARGIN, TOP + PANEL + MARGIN, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Preview.blank(page);
    Lettering lettering = new Lettering(graphics);
    lettering.write(title, MARGIN, 34, 18, Font.BOLD, INK);
    for (int view = 0; view < VIEWS.length; view++) {
      int[] axes = VIEWS[view];
      int left = MARGIN + view * (PANEL + MARGIN);
      String caption = "xyz".charAt(axes[0]) + " across, " + "xyz".charAt(axes[1]) + " down; ";
      String size = Decimals.format(extent, 3) + " " + unit + " wide";
      lettering.write(caption + size, left, TOP - 8, 13, Font.PLAIN, INK);
      graphics.setColor(Color.LIGHT_GRAY);
      graphics.drawRect(left - 1, TOP - 1, PANEL + 1, PANEL + 1);
      double[] depths = new double[PANEL * PANEL];
      Arrays.fill(depths, Double.POSITIVE_INFINITY);
      balls.forEach(ball -> paint(ball, axes, depths, page, left));
    }
    graphics.dispose();
    Preview.writePng(page, out);
  }

  private void paint(double[] ball, int[] axes, double[] depths, BufferedImage page, int left) {
    double scale = PANEL / extent;
    double size = Math.max(1.5, radius * scale);
    double x = PANEL / 2.0 + scale * (ball[axes[0]] - middle[axes[0]]);
    double y = PANEL / 2.0 + scale * (ball[axes[1]] - middle[axes[1]]);
    double z = scale * (ball[axes[2]] - middle[axes[2]]);
    for (int j = (int) Math.max(0, y - size); j < Math.min(PANEL, y + size); j++) {
      for (int i = (int) Math.max(0, x - size); i < Math.min(PANEL, x + size); i++) {
        double a = (i + 0.5 - x) / size;
        double b = (j + 0.5 - y) / size;
        double c = Math.sqrt(1 - a * a - b * b);
        if (z - size * c < depths[i + PANEL * j]) {
          depths[i + PANEL * j] = z - size * c;
          double facing = a * ball[3 + axes[0]] + b * ball[3 + axes[1]] - c * ball[3 + axes[2]];
          Color colour = facing > 0.8 ? STRIPE : BODY;
          double light = (0.35 + 0.65 * c) * (0.85 - 0.3 * z / PANEL);
          int red = (int) (light * colour.getRed());
          int green = (int) (light * colour.getGreen());
          page.setRGB(left + i, TOP + j, red << 16 | green << 8 | (int) (light * colour.getBlue()));
        }
      }
    }
  }
}
