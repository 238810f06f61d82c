package org.draught.editor.internal.panel;

import java.util.List;
import org.draught.drawing.internal.Lettering;
import org.draught.drawing.picture.Box;
import org.draught.editor.Outcome;
import org.draught.editor.Painter;
import org.draught.editor.Settings;
import org.draught.editor.internal.Faults;
import org.draught.editor.internal.Look;
import org.draught.editor.internal.canvas.Sheet;
import org.draught.exchange.internal.picture.Shading;
import org.draught.model.Part;
import org.draught.model.Problem;
import org.draught.model.equipment.EquipmentPackage;
import org.draught.physics.units.Quantity;
import org.draught.solver.result.Solution;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The strip above the drawing: the total loss and the power, or what is still missing, and the colours' legend. */
public final class Totals extends Composite {
    private static final int HEIGHT = 50;
    private static final int LEGEND_WIDTH = 216;

    private final Sheet sheet;
    private final Reading loss;
    private final Reading power;
    private final Link status;
    private final Canvas legend;
    private final Chip colours;
    private int nextProblem;

    private record Reading(Label caption, Label value) {
        static Reading in(Composite parent) {
            Composite box = Look.PANEL.behind(new Composite(parent, SWT.NONE), Look.INK);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(box);
            Label caption = Look.PANEL.behind(new Label(box, SWT.NONE), Look.MUTED);
            caption.setFont(Look.font(0.8, SWT.NORMAL));
            Label value = Look.PANEL.behind(new Label(box, SWT.NONE), Look.INK);
            value.setFont(Look.font(1.4, SWT.BOLD));
            return new Reading(caption, value);
        }

        void show(String title, String figure, boolean isCurrent) {
            Look.MUTED.write(caption, title);
            (isCurrent ? Look.INK : Look.FAINT).write(value, figure);
        }
    }

    public Totals(Composite parent, Sheet sheet) {
        super(parent, SWT.NONE);
        this.sheet = sheet;
        Look.PANEL.behind(this, Look.INK);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .extendedMargins(14, 10, 0, 0)
                .spacing(20, 0)
                .applyTo(this);
        loss = Reading.in(this);
        power = Reading.in(this);
        status = Look.PANEL.behind(new Link(this, SWT.NONE), Look.MUTED);
        status.setFont(Look.small());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(60, SWT.DEFAULT)
                .applyTo(status);
        status.addListener(SWT.Selection, event -> showProblem());
        legend = Look.PANEL.behind(new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS), Look.INK);
        GridDataFactory.swtDefaults().hint(LEGEND_WIDTH, HEIGHT).applyTo(legend);
        legend.addListener(SWT.Paint, event -> paintLegend(event.gc));
        colours = new Chip(
                this, Look.PANEL, "Colour ▾", "What the colours show (" + HintBar.KEY + "B)", this::offerColours);
        addListener(SWT.Resize, event -> refresh());
        sheet.addListener(this::refresh);
        Settings.follow(this, this::refresh);
        refresh();
    }

    private void refresh() {
        Outcome outcome = sheet.session().outcome();
        Solution solution = outcome.solution().orElse(null);
        List<Part> machines = sheet.session().snapshot().all(EquipmentPackage.Literals.MACHINE);
        List<String> kinds =
                machines.stream().map(part -> part.type().label()).distinct().toList();
        boolean isCurrent = outcome.freshSolution().isPresent();
        loss.show(
                "Total loss",
                solution == null ? "–" : Quantity.PRESSURE_DIFFERENCE.format(solution.totalLoss(), Settings.units()),
                isCurrent);
        if (solution != null && machines.isEmpty() && solution.heatLoss() != 0) {
            power.show("Heat loss", Quantity.HEAT_FLOW.format(solution.heatLoss(), Settings.units()), isCurrent);
        } else {
            power.show(
                    kinds.size() == 1 ? kinds.get(0) + " power" : "Power",
                    solution == null || machines.isEmpty()
                            ? "–"
                            : Quantity.POWER.format(solution.power(), Settings.units()),
                    isCurrent && !machines.isEmpty());
        }
        status.setLinkForeground((outcome.errors().isEmpty() ? Look.WARNING : Look.ACCENT).colour());
        status.setText(status(outcome));
        boolean hasLegend = !sheet.scene().drawing().legend().marks().isEmpty();
        ((GridData) legend.getLayoutData()).widthHint = hasLegend ? LEGEND_WIDTH : 0;
        legend.redraw();
        layout(new Control[] {status, legend});
    }

    private String status(Outcome outcome) {
        status.setToolTipText(null);
        if (outcome.isStale()) {
            return "Solving…";
        }
        List<Problem> errors = Faults.byUrgency(outcome.errors());
        if (errors.isEmpty()) {
            int count = outcome.problems().size();
            return outcome.solution().isEmpty()
                    ? "The figures appear once the route runs from a source to a sink."
                    : count == 0 ? "" : "<a>" + count + (count == 1 ? " warning" : " warnings") + "</a>";
        }
        Problem first = errors.get(0);
        String sentence = outcome.snapshot()
                .find(first.element())
                .map(part -> Faults.sentence(first, part))
                .orElse(first.message());
        status.setToolTipText(Look.literal(sentence));
        String place = first.element().isEmpty() ? "" : "<a>" + plain(first.element()) + "</a>: ";
        String more = errors.size() > 1 ? " (" + (errors.size() - 1) + " more)" : "";
        return (Faults.isOpenPort(first) ? "Still to draw" : "Not solved") + more + ". " + place
                + plain(Lettering.fit(sentence, 15, false, Math.max(200, 3 * (getSize().x - 480))));
    }

    /** A link would take users' text for markup. */
    private static String plain(String text) {
        return Look.literal(text).replace("<", "<\u200b");
    }

    /** The first error, or each warning in turn. */
    private void showProblem() {
        Outcome outcome = sheet.session().outcome();
        List<Problem> errors = Faults.byUrgency(outcome.errors());
        List<String> ids = (errors.isEmpty() ? outcome.problems() : errors.subList(0, 1))
                .stream().map(Problem::element).distinct().toList();
        if (!ids.isEmpty()) {
            sheet.session().select(List.of(ids.get(nextProblem++ % ids.size())));
        }
        sheet.control().forceFocus();
    }

    private void paintLegend(GC gc) {
        Painter.paint(gc, sheet.scene().drawing().legend().fitted(new Box(0, 2, LEGEND_WIDTH, HEIGHT)));
    }

    private void offerColours() {
        var menu = new Menu(colours);
        addDisposeListener(event -> menu.dispose());
        for (Shading shading : Shading.values()) {
            var item = new MenuItem(menu, SWT.RADIO);
            item.setText(shading.label());
            item.setSelection(shading == sheet.shading());
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    sheet.setShading(shading);
                }
            });
        }
        menu.setLocation(colours.toDisplay(0, colours.getSize().y));
        menu.setVisible(true);
    }
}
