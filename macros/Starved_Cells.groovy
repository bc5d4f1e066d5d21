// Which cells starve? Each takes up a nutrient that is held at 1 on its outline.
// In Fiji: open sample-images/cells.tif, open this script in the Script Editor, and press Run.
import ij.IJ
import org.immersed.api.Boundary
import org.immersed.api.Shapes
import org.immersed.api.SteadyField

def cells = Shapes.of(IJ.getImage())
for (uptake in [0.01, 0.1]) {
    def results = new SteadyField(cells).absorption(uptake).wall(Boundary.value(1)).run()
    def table = results.table("objects")
    def poorest = (0..<table.size()).min { table.getValue("mean", it) }
    def label = table.getValue("label", poorest) as int
    def mean = IJ.d2s(table.getValue("mean", poorest), 3)
    IJ.log("Uptake $uptake: cell $label has the least, $mean on average")
    results.image("field").show()
}
