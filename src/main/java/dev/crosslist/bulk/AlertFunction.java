package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.udf;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The SQL function from a name to its alerts. */
public final class AlertFunction {
  private AlertFunction() {}

  /** It returns an array of {@link HitRow}, or NULL for a name that cannot be screened. */
  public static UserDefinedFunction of(Broadcast<SharedScreener> lists) {
    UDF1<@Nullable Object, @Nullable List<Row>> function =
        name -> name == null ? null : alerts(name.toString(), lists.value().get());
    return udf(function, DataTypes.createArrayType(RowCodec.of(HitRow.class).schema()));
  }

  private static @Nullable List<Row> alerts(String name, Screener screener) {
    Query query;
    try {
      query = Query.named(name);
    } catch (BadInputException notAName) {
      return null;
    }
    return screener.alerts(query).stream()
        .map(hit -> RowCodec.of(HitRow.class).toRow(HitRow.ofCustomer(hit)))
        .toList();
  }
}
