package org.draught.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.draught.model.file.internal.AtomicFile;
import org.draught.workbench.driver.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No work is lost. */
class FilesUiIT {
    @TempDir
    Path folder;

    private static double lengthenPipe(Product product) {
        double before = product.figure("Loss", loss -> loss > 0);
        product.click("Element", "24:.*");
        product.see("Selection", "24");
        product.fill("Length", "77 m");
        return product.figure("Loss", loss -> loss > before);
    }

    private List<Path> drafts() {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".draft")).toList();
        } catch (IOException | UncheckedIOException e) {
            // A temporary file went away during the walk.
            return drafts();
        }
    }

    @Test
    void workSurvivesACrashButIsNotTakenFromARunningInstance() throws IOException {
        Path file = Product.example("incinerator.duct", folder);
        String original = Files.readString(file);
        double edited;
        try (var crashing = new Product(folder, file)) {
            edited = lengthenPipe(crashing);
            crashing.await("a draft", () -> !drafts().isEmpty());
            try (var second = new Product(folder)) {
                second.see("Label", "New design");
                second.quit();
            }
        }
        assertEquals(original, Files.readString(file));
        try (var product = new Product(folder, file)) {
            product.click("Button", "Recover");
            product.see("Active", "\\*incinerator.duct – Draught");
            product.figure("Loss", loss -> loss == edited);
            product.press("ctrl+q");
            product.click("Button", "Save");
            product.awaitEnd();
        }
        assertEquals(edited, Product.solve(file, "totalLoss"), 1e-6);
        assertEquals(List.of(), drafts());
    }

    @Test
    void aChangeOnDiskIsNoticedAndAFailedSaveLosesNothing() throws IOException {
        Path project = Files.createDirectory(folder.resolve("project"));
        Path file = Product.example("incinerator.duct", project);
        try (var product = new Product(folder, file)) {
            double before = product.figure("Loss", loss -> loss > 0);
            AtomicFile.write(file, Files.readString(file).replace("loss=\"140 Pa\"", "loss=\"640 Pa\""));
            product.click("Button", "Reload");
            product.figure("Loss", loss -> loss > before + 400);
            double edited = lengthenPipe(product);

            String newer = Files.readString(file).replaceFirst("format=\"\\d+\"", "format=\"99\"");
            AtomicFile.write(file, newer);
            product.click("Button", "Reload");
            product.see("Active", "Cannot open incinerator.duct");
            product.see("Label", ".*99.*");
            product.click("Button", "OK");
            product.click("Tool", "Save.*");
            product.see("Button", "Overwrite");
            product.click("Button", "Cancel");
            product.see("Active", "\\*incinerator.duct – Draught");
            assertEquals(newer, Files.readString(file));

            Files.move(project, folder.resolve("moved"));
            product.press("ctrl+s");
            product.see("Active", "Cannot save incinerator.duct");
            product.click("Button", "OK");
            product.see("Active", "\\*incinerator.duct – Draught");
            product.figure("Loss", loss -> loss == edited);
            assertEquals(1, drafts().size());
        }
    }

    @Test
    void aLineListsErrorsAreAllListedAndAnOpenedOneIsNeverOverwritten() throws IOException {
        Path faulty = Files.writeString(folder.resolve("faulty.csv"), "id,type,length\na,pype,1\nb,pipe,3 furlongs\n");
        Path list = Product.example("incinerator.csv", folder);
        String original = Files.readString(list);
        try (var product = new Product(folder, faulty, list)) {
            product.see("Label", ".*pype.*furlongs.*");
            product.click("Button", "OK");
            double edited = lengthenPipe(product);
            product.press("ctrl+s");
            product.chooseFile("Save As", folder.resolve("kept.duct"));
            product.see("Active", "kept.duct – Draught");
            product.menu("fel");
            product.chooseFile("Export Line List", list);
            product.see("Active", "Cannot write incinerator.csv");
            product.click("Button", "OK");
            for (String export : List.of(
                    "fel Export Line List:out.xlsx", "fes Export Drawing:out.svg", "fep Export Drawing:out.png")) {
                Path out = folder.resolve(export.split(":")[1]);
                product.see("Active", "kept.duct – Draught");
                product.menu(export.substring(0, 3));
                product.chooseFile(export.substring(4).split(":")[0], out);
                product.await(export, () -> Files.exists(out));
            }
            assertEquals(edited, Product.solve(folder.resolve("out.xlsx"), "totalLoss"), 1e-6);
        }
        assertEquals(original, Files.readString(list));
        assertTrue(Files.readString(folder.resolve("out.svg")).contains("boiler-a"));
        assertTrue(
                javax.imageio.ImageIO.read(folder.resolve("out.png").toFile()).getWidth() > 1000);
    }
}
