# Reports on the output of sum.awk. A point is covered if any instance in any design has hit it.

BEGIN { FS = "\t" }

{ hits[$1 FS $2 FS $3 FS $4 FS $5] += $6 }

END {
    for (point in hits) {
        split(point, part, FS)
        total[part[1]]++
        covered[part[1]] += hits[point] > 0
        sub(/\[.*/, "", part[5])
        if (hits[point] == 0)
            missed[part[1] "  " part[2] ":" part[3] "  " part[5]]++
    }
    printf "Lines and branches  %5d of %5d  %5.1f%%\n", covered["line"], total["line"],
        100 * covered["line"] / total["line"]
    printf "Toggles             %5d of %5d  %5.1f%%\n\nNever hit:\n", covered["toggle"],
        total["toggle"], 100 * covered["toggle"] / total["toggle"]
    fflush()
    for (place in missed)
        print "  " place (missed[place] > 1 ? " (" missed[place] ")" : "") | "sort -V"
}
