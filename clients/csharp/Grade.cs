using System;
using System.IO;
using System.Net.Http;
using System.Runtime.Serialization.Json;

public class Grading { public Cell[] results; }
public class Cell { public string id, verdict, grade; }

class Station
{
    static void Main(string[] args)
    {
        var http = new HttpClient { Timeout = TimeSpan.FromSeconds(70) };
        http.DefaultRequestHeaders.Add("X-API-Key", Environment.GetEnvironmentVariable("PHOTOCURVE_API_KEY") ?? "");
        var request = new StringContent(File.ReadAllText(args[1]), null, "application/json");
        var reply = http.PostAsync(args[0] + "/api/v1/grade", request).Result;
        if (!reply.IsSuccessStatusCode) throw new IOException(reply.Content.ReadAsStringAsync().Result);
        var json = new DataContractJsonSerializer(typeof(Grading));
        foreach (var cell in ((Grading)json.ReadObject(reply.Content.ReadAsStreamAsync().Result)).results)
            Console.WriteLine($"{cell.id} {cell.verdict} {cell.grade}".Trim());
    }
}
