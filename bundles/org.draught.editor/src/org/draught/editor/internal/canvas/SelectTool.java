package org.draught.editor.internal.canvas;

import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.events.MouseEvent;

/**
 * GEF's selection tool, waiting for the real release of the button. When the program lags, GTK reports the pointer as
 * it is now, with no button, ahead of the release that is still queued. GEF would end the drag there.
 */
final class SelectTool extends SelectionTool {
    private static final int MOST_EARLY_MOVES = 3;

    private boolean isPressed;
    private int earlyMoves;

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        isPressed = event.button == 1;
        earlyMoves = 0;
        super.mouseDown(event, viewer);
    }

    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        isPressed = false;
        super.mouseUp(event, viewer);
    }

    @Override
    public void mouseMove(MouseEvent event, EditPartViewer viewer) {
        if (isPressed && ++earlyMoves <= MOST_EARLY_MOVES) {
            return;
        }
        if (isPressed) {
            // The release went to another window, so the gesture comes to nothing.
            isPressed = false;
            setDragTracker(null);
        }
        super.mouseMove(event, viewer);
    }
}
