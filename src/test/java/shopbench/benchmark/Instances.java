package shopbench.benchmark;

import java.nio.file.Path;
import java.util.Optional;
import shopbench.Shops;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Shop;

/** The public instances that are not ours to include, from the folders that were named. */
record Instances(Optional<Path> vrfFolder, Optional<Path> jobShopFolder, Optional<Path> industrialFolder) {
    Optional<Shop> vrf(int jobs, int machines) {
        return named("VFR" + jobs + "_" + machines + "_1");
    }

    /** A random shop of the same size and distribution where the file is not at hand. */
    Shop vrfOrAlike(int jobs, int machines) {
        return vrf(jobs, machines).orElseGet(() -> Shops.uniformFlowShop(jobs, machines, 1));
    }

    Optional<Shop> named(String name) {
        Optional<Path> file = name.startsWith("VFR")
                ? vrfFolder.map(folder -> folder.resolve(name + "_Gap.txt"))
                : jobShopFolder.map(folder -> folder.resolve(name));
        return Library.find(name)
                .or(() -> file.map(
                        path -> ShopReader.read(path, ReadOptions.DETECT).first()));
    }
}
