package org.draught.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.draught.workbench.driver.Product;
import org.draught.workbench.driver.Sight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins, units and the theme, which all outlast a run. */
class SettingsUiIT {
    @TempDir
    Path folder;

    @Test
    void anInstalledCatalogueFillsThePlaceholdersAndSettingsAreKept() throws IOException {
        Path examples = Path.of(System.getProperty("draught.root"), "examples", "plugins");
        Path file = Files.copy(examples.resolve("vendor.duct"), folder.resolve("vendor.duct"));
        double loss;
        try (var product = new Product(folder, file)) {
            product.click("Tab", "Problems \\(\\d+\\)");
            product.see("StyledText", "Error .*example-vendor.*");
            product.menu("fl");
            product.chooseFile("Install Plug-in", examples.resolve("example-vendor.csv"));
            product.see("Label", ".*New in the palette.*");
            product.click("Button", "OK");
            loss = product.figure("Loss", total -> total > 0);
            product.see("Active", "vendor.duct – Draught");

            product.click("Tab", "Results");
            product.see("Heading", "Loss \\[Pa]");
            product.click("Row", ".*");
            product.menu("vuu");
            product.see("Heading", "Loss \\[inH₂O]");
            product.menu("vtd");
            product.see("Theme", "dark");
        }
        Files.writeString(folder.resolve("user data/plugins/broken.jar"), "not a bundle");
        try (var product = new Product(folder, file)) {
            product.see("Label", ".*broken.jar.*");
            product.click("Button", "OK");
            product.figure("Loss", total -> total == loss);
            product.see("Theme", "dark");
            product.click("Tab", "Results");
            product.see("Heading", "Loss \\[inH₂O]");
        }
    }

    @Test
    void theExampleBundleIsInstalledFromTheMenuAndItsElementIsReported() throws IOException {
        Path shipped = Path.of(System.getProperty("draught.launcher")).resolveSibling("examples/plugins");
        Path file = Files.copy(shipped.resolve("silencer.duct"), folder.resolve("silencer.duct"));
        double loss;
        try (var product = new Product(folder, file)) {
            product.see("Tab", "Problems \\(1\\)");
            product.menu("fl");
            product.chooseFile("Install Plug-in", shipped.resolve("com.example.silencer-1.0.0.jar"));
            product.click("Button", "Install");
            product.see("Label", ".*New in the palette: Splitter silencer.*");
            product.click("Button", "OK");
            loss = product.figure("Loss", total -> total > 0);
            for (String report : List.of("report.pdf", "report.xlsx")) {
                product.see("Active", "silencer.duct – Draught");
                product.press("ctrl+p");
                product.chooseFile("Report", folder.resolve(report));
                product.click("Button", "Close");
            }
        }
        assertEquals(Product.solve(file, "totalLoss"), loss, 1e-9 * loss);
        assertTrue(Files.readString(folder.resolve("report.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        try (var workbook = new ZipFile(folder.resolve("report.xlsx").toFile())) {
            byte[] texts = workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml"))
                    .readAllBytes();
            assertTrue(new String(texts, StandardCharsets.UTF_8).contains("quiet"));
        }
    }

    @Test
    void aPanelKeepsTheWidthThatItWasDraggedTo() throws IOException {
        Path file = Product.example("incinerator.duct", folder);
        int dragged;
        try (var product = new Product(folder, file)) {
            Sight tab = product.settled("Tab", "Properties");
            product.drag(tab.x() - 3, tab.y() + 200, tab.x() - 203);
            product.await(
                    "a wider panel", () -> product.see("Tab", "Properties").x() < tab.x() - 150);
            dragged = product.settled("Tab", "Properties").x();
            product.quit();
        }
        try (var product = new Product(folder, file)) {
            assertEquals(dragged, product.settled("Tab", "Properties").x(), 3, "shares are rounded");
            product.menu("vl");
            product.await(
                    "the usual panel", () -> product.see("Tab", "Properties").x() > dragged + 150);
        }
    }
}
